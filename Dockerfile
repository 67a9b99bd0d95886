FROM debian:13 AS build
WORKDIR /source
COPY . .
RUN scripts/run --version && cd build && cpack -G DEB

FROM debian:13-slim
COPY --from=build /source/build/*.deb /tmp/
RUN apt-get update \
 && apt-get install -y --no-install-recommends /tmp/*.deb postgresql-client graphviz fonts-dejavu-core \
 && rm -rf /var/lib/apt/lists/* /tmp/*.deb
WORKDIR /files
ENTRYPOINT ["rdfsum"]
