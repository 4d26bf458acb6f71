# Needs POSTGRES_PASSWORD in .env, since there is no default password: see docs/deployment.md.
services:
  web:
    build: .
    command: ["feedline", "serve", "--host", "0.0.0.0"]
    environment:
      DATABASE_URL: postgres://feedline@db:5432/feedline
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      FEEDLINE_SECRET_KEY:
      FEEDLINE_ALLOWED_HOSTS:
      FEEDLINE_TLS_PROXY:
      FEEDLINE_HSTS_SECONDS:
      FEEDLINE_HSTS_PRELOAD:
      FEEDLINE_CORS_ORIGINS:
      FEEDLINE_PUBLIC_READS:
      FEEDLINE_THROTTLE:
      FEEDLINE_RATE_LIMIT:
      FEEDLINE_BULK_RATE_LIMIT:
      FEEDLINE_TIME_ZONE:
      FEEDLINE_LOG_LEVEL:
      FEEDLINE_DEBUG:
    ports:
      - "127.0.0.1:8000:8000"
    volumes:
      - data:/data
    depends_on:
      db:
        condition: service_healthy
    stop_grace_period: 15s
    restart: unless-stopped

  db:
    image: postgres:17
    environment:
      POSTGRES_USER: feedline
      POSTGRES_DB: feedline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "feedline"]
      interval: 5s
      timeout: 3s
      retries: 12
    volumes:
      - postgres:/var/lib/postgresql/data
    restart: unless-stopped

volumes:
  data:
  postgres:
