# Maven, a JDK and bash. See docs/container.md.
ARG BUILD_BASE=maven:3-eclipse-temurin-17
# bash and glibc, but no Java.
ARG RUN_BASE=debian:trixie-slim

FROM ${BUILD_BASE} AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 scripts/dist

FROM ${RUN_BASE}
COPY --from=build /source/bootstrap/target/dist /opt/keyward
COPY --chmod=755 container/healthcheck /usr/local/bin/keyward-healthcheck

# Whichever user runs Keyward makes an owner-only folder in here. No VOLUME line: it would hide a
# forgotten volume behind one without a name, which the next container does not get.
RUN mkdir -m 1777 /data
WORKDIR /data
# By number, so that Kubernetes can tell that it is not root.
USER 10001:10001

ENV PATH=/opt/keyward/bin:$PATH \
    LC_ALL=C.UTF-8 \
    KEYWARD_CONTAINER=on \
    KEYWARD_BIND=0.0.0.0 \
    KEYWARD_DATA_DIR=/data/keyward
EXPOSE 8080
# The port opens only after a migration, which can take minutes.
HEALTHCHECK --interval=10s --timeout=5s --start-period=5m CMD ["keyward-healthcheck"]
ENTRYPOINT ["keyward"]
