-- Each connection builds an index of its own, which beats several workers on one. Sorting in runs
-- that fit the processor's cache is faster than one sort in much memory, and a hash index is
-- sorted before it is filled only if it is larger than this.
SET max_parallel_maintenance_workers = 0;
SET maintenance_work_mem = '32MB';
SET default_statistics_target = 30;
