# Two servers, a worker, PostgreSQL and Redis. docs/operator/deploying.md says how to make the .env file that it needs.
name: waybill

x-waybill: &waybill
  build: .
  init: true
  restart: unless-stopped
  # Waybill takes up to 25 seconds to finish what it has begun.
  stop_grace_period: 30s
  environment:
    DATABASE_URL: postgresql://waybill:${POSTGRES_PASSWORD:?set it in .env}@postgres/waybill
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis
    WAYBILL_SECRET: ${WAYBILL_SECRET:?set it in .env}
    # Waybill takes an empty value as unset.
    WAYBILL_POOLER_URL: ${WAYBILL_POOLER_URL:-}
    WAYBILL_PUBLIC_URL: ${WAYBILL_PUBLIC_URL:-}
    WAYBILL_TRUSTED_PROXIES: ${WAYBILL_TRUSTED_PROXIES:-}
    WAYBILL_CORS_ORIGINS: ${WAYBILL_CORS_ORIGINS:-}
    WAYBILL_WEBHOOK_ALLOW_PRIVATE: ${WAYBILL_WEBHOOK_ALLOW_PRIVATE:-}
    WAYBILL_LOG_LEVEL: ${WAYBILL_LOG_LEVEL:-}
    WAYBILL_RATE_LIMIT: ${WAYBILL_RATE_LIMIT:-}
    WAYBILL_ADDRESS_RATE_LIMIT: ${WAYBILL_ADDRESS_RATE_LIMIT:-}
    WAYBILL_ROUTE_RATE_LIMITS: ${WAYBILL_ROUTE_RATE_LIMITS:-}
    WAYBILL_MAX_REQUESTS: ${WAYBILL_MAX_REQUESTS:-}
    WAYBILL_POOL_SIZE: ${WAYBILL_POOL_SIZE:-}
    WAYBILL_STATEMENT_TIMEOUT: ${WAYBILL_STATEMENT_TIMEOUT:-}
    WAYBILL_CLIENT_TIMEOUT: ${WAYBILL_CLIENT_TIMEOUT:-}
    WAYBILL_DHL_API_KEY: ${WAYBILL_DHL_API_KEY:-}
    WAYBILL_DHL_URL: ${WAYBILL_DHL_URL:-}
    WAYBILL_DHL_CALLS_PER_DAY: ${WAYBILL_DHL_CALLS_PER_DAY:-}
  volumes: ['files:/data']
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }

services:
  server-1:
    <<: *waybill
    command: [start, --no-worker]
    ports: ['127.0.0.1:3000:3000']

  server-2:
    <<: *waybill
    command: [start, --no-worker]
    ports: ['127.0.0.1:3001:3000']

  worker:
    <<: *waybill
    command: [worker]
    # It has no port to ask. The servers' /metrics count the workers.
    healthcheck: { disable: true }

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: waybill
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      # Over TCP, since the server that sets the database up listens on a socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=waybill]
      interval: 2s
      retries: 60

  redis:
    image: redis:8
    restart: unless-stopped
    command: [redis-server, --save, '', --requirepass, '${REDIS_PASSWORD:?set it in .env}']

volumes:
  files:
  postgres:
