# A PostgreSQL tuned for bulk loads, and rdfsum to go with it:
#
#   export POSTGRES_PASSWORD=...
#   docker compose up -d db
#   docker compose run --rm rdfsum describe examples/festival.ttl -o summary.svg

services:
  db:
    image: postgres:17
    # Without replicas, a bulk load skips the write-ahead log and is still crash-safe.
    command: >-
      postgres -c wal_level=minimal -c max_wal_senders=0 -c max_wal_size=8GB
      -c shared_buffers=1GB -c work_mem=64MB -c random_page_cost=1.1 -c jit=off
    environment:
      POSTGRES_USER: rdfsum
      POSTGRES_DB: rdfsum
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD to a password of your choice}
    ports:
      - 127.0.0.1:${POSTGRES_PORT:-5433}:5432
    shm_size: 1gb
    volumes:
      - data:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that initializes the volume listens on its socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=rdfsum]
      interval: 2s
      timeout: 5s
      retries: 30

  rdfsum:
    build: .
    profiles: [tool]
    depends_on:
      db:
        condition: service_healthy
    environment:
      RDFSUM_DB: postgresql://rdfsum@db/rdfsum
      PGPASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - .:/files

volumes:
  data:
