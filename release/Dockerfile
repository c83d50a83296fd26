# Build in an unpacked release: docker build -t posta .
ARG JAVA_IMAGE=eclipse-temurin:17-jre
FROM ${JAVA_IMAGE}

RUN useradd --uid 10001 --user-group --home-dir /var/lib/posta --no-create-home --shell /usr/sbin/nologin posta \
 && install -d -o posta -g posta -m 0700 /var/lib/posta
COPY . /opt/posta

ENV PATH=/opt/posta/bin:$PATH \
    POSTA_HTTP_HOST=0.0.0.0 \
    POSTA_CLASS_ARCHIVE=off \
    JAVA_OPTS="-XX:MaxRAMPercentage=50 -XX:+ExitOnOutOfMemoryError"

# A number, so that Kubernetes can tell that it is not root.
USER 10001
# The site's folder: posta.yaml, routes, mappings and data.
WORKDIR /var/lib/posta
VOLUME /var/lib/posta
EXPOSE 8080

ENTRYPOINT ["posta"]
CMD ["serve"]
