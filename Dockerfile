# The gateway, `eppjson serve`, as an image. docs/gateway-production.md shows how to run it.
# The base image needs Node 20 or later, npm and a shell.
ARG BASE=docker.io/library/node:22-slim

FROM ${BASE} AS build
# For a mirror of the npm registry.
ARG NPM_CONFIG_REGISTRY
WORKDIR /source
COPY . .
RUN mkdir /package && npm pack --pack-destination /package

# With `--build-context package=DIR`, the tarball in DIR is used, and nothing is compiled.
FROM scratch AS package
COPY --from=build /package/ /

FROM ${BASE}
ARG NPM_CONFIG_REGISTRY
WORKDIR /opt/eppjson
RUN --mount=type=bind,from=package,target=/package \
    npm install --prefix . --ignore-scripts --no-audit --no-fund --cache /opt/cache /package/eppjson-*.tgz ioredis@6 \
    && rm -r /opt/cache
COPY container/health.cjs ./

# Mount the htpasswd file, the keys, and any config file and XSDs here.
WORKDIR /etc/eppjson
USER 1000:1000
EXPOSE 8700
HEALTHCHECK --interval=15s --timeout=5s --start-period=30s CMD ["node", "/opt/eppjson/health.cjs"]
# Node is the first process, so it gets SIGTERM, finishes its requests and logs out.
ENTRYPOINT ["node", "/opt/eppjson/node_modules/eppjson/dist/cli.js", "serve", "--host", "0.0.0.0", "--htpasswd", "htpasswd"]
