import itertools
import os
import sys

import profile_graph
import pytest
from pyspark.sql import SparkSession

os.environ |= {"SPARK_LOCAL_IP": "127.0.0.1", "PYSPARK_PYTHON": sys.executable}


@pytest.fixture(scope="session")
def spark():
    session = (
        SparkSession.builder.master("local[2]")
        .config("spark.ui.enabled", False)
        .config("spark.ui.showConsoleProgress", False)
        .config("spark.sql.shuffle.partitions", 3)
        .config("spark.driver.memory", "2g")
        .getOrCreate()
    )
    yield session
    session.stop()


@pytest.fixture
def job(spark, tmp_path):
    """Runs the job, and gives its output folder."""
    numbers = itertools.count()

    def run(*inputs, members=False, skip_invalid=False, **options):
        folder = tmp_path / f"output{next(numbers)}"
        paths = [str(path) for path in inputs]
        profile_graph.run(
            spark, paths, str(folder), members=members, skip_invalid=skip_invalid, **options
        )
        return folder

    return run
