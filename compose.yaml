# The service with PostgreSQL. Put OPERATOR_KEY, POSTGRES_PASSWORD and any other setting in .env.
name: checkout

services:
  checkout:
    build: .
    init: true
    restart: unless-stopped
    env_file: .env
    environment:
      OPERATOR_KEY: ${OPERATOR_KEY:?Set it in .env}
      HOST: 0.0.0.0
      PORT: '5041'
      DATABASE: Postgres
      DATABASE_URL: postgres://checkout@postgres/checkout
      # Outside the URL, a password needs no escaping.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    # Plain HTTP stays on this computer. The lanes come through a TLS proxy.
    ports:
      - 127.0.0.1:5041:5041
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: checkout
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # By TCP, because the server that sets up a new volume already answers on the socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=checkout]
      interval: 5s
      start_period: 1m

volumes:
  postgres:
