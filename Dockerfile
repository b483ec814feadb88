FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm run build
# The package's files, and the root's dependencies at the lock file's versions.
RUN npm pack --ignore-scripts --pack-destination /tmp \
  && mkdir /app \
  && tar -xzf /tmp/waybill-*.tgz -C /app --strip-components=1 \
  && npm ci --omit=dev --workspaces=false --ignore-scripts \
  && mv node_modules /app/
# Proves that it starts. The embedded PostgreSQL also makes its library links now, while it still may.
RUN WAYBILL_DATA_DIR=/tmp/trial node /app/apps/server/dist/waybill.js check

FROM node:24-bookworm-slim
COPY --from=build /app /app
RUN ln -s /app/apps/server/dist/waybill.js /usr/local/bin/waybill \
  && chmod +x /app/apps/server/dist/waybill.js \
  && install -d -o node -g node /data
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 WAYBILL_DATA_DIR=/data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["waybill"]
CMD ["start"]
