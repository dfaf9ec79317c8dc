# Both images must have the same Node and the same C library, because SQLite is compiled in the first.
ARG BUILD_BASE=node:22-bookworm
ARG BASE=node:22-bookworm-slim

FROM ${BUILD_BASE} AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
# The package's own `prepare` script would build, and the source is not here yet.
RUN npm ci --ignore-scripts --no-audit --no-fund && npm rebuild better-sqlite3
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM ${BASE}
COPY --from=build /app/package.json /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/dist/migrations /app/dist/migrations
COPY --from=build /app/dist/office /app/dist/office
COPY --from=build /app/dist/src /app/dist/src
RUN ln -s /app/dist/src/main.js /usr/local/bin/self-service-checkout && install -d -o node -g node -m 700 /data

USER node
WORKDIR /data
VOLUME /data
ENV HOST=0.0.0.0 PORT=5041
EXPOSE 5041
# The start period covers a migration.
HEALTHCHECK --interval=15s --timeout=10s --start-period=2m \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health/ready`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
# Without a shell in between, the service itself gets the signal to stop.
ENTRYPOINT ["self-service-checkout"]
