# The tag is the Node version that package.json pins.
FROM node:24.21.0-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN node scripts/bootstrap.js scripts/build-package.ts --production

# The root package declares everything that dist/ needs at run time. What only the sandbox uses is optional there,
# and stays out.
FROM node:24.21.0-bookworm-slim AS dependencies
WORKDIR /app
COPY package.json pnpm-lock.yaml pnpm-workspace.yaml ./
RUN npx -y pnpm@12.30.1 install --frozen-lockfile --prod --no-optional --ignore-scripts --filter casebridge

FROM node:24.21.0-bookworm-slim
WORKDIR /app
COPY --from=dependencies /app/node_modules node_modules
COPY --from=build /source/package.json ./
COPY --from=build /source/bin bin
COPY --from=build /source/dist dist
ENV NODE_ENV=production HOST=0.0.0.0 PORT=8080 METRICS_PORT=9464
# Without these, the launcher would start Node a second time just to set them.
ENV NODE_OPTIONS="--max-semi-space-size=16 --v8-pool-size=1"
# The base image's "node" user, by number so that Kubernetes can tell that it is not root.
USER 1000:1000
EXPOSE 8080 9464
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.METRICS_PORT + '/readyz').then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["node", "bin/casebridge.js"]
CMD ["api"]
