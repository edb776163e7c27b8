# Untried: this file has not been run. It needs PORTERO_SECRET and DATABASE_PASSWORD in the environment or in .env;
# `openssl rand -hex 32` makes one. Add the PORTERO_MAIL_* settings before anyone registers.
services:
  portero:
    build: .
    ports: ["127.0.0.1:8080:8080"]
    environment:
      PORTERO_SECRET: ${PORTERO_SECRET:?}
      PORTERO_DATABASE_URL: jdbc:postgresql://postgres/portero
      PORTERO_DATABASE_USER: portero
      PORTERO_DATABASE_PASSWORD: ${DATABASE_PASSWORD:?}
      PORTERO_REDIS_URL: redis://redis
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_started}
    restart: unless-stopped
  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: portero
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=portero"]
      interval: 2s
      retries: 30
    restart: unless-stopped
  redis:
    image: redis:7
    command: ["redis-server", "--save", ""] # it holds only a copy
    restart: unless-stopped
volumes:
  postgres:
