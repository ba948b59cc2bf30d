# One recipe for the four services. From the repository's root:
#   docker build -f deploy/Dockerfile --build-arg SERVICE=search -t headstart-search:0.1.0 .
# SERVICE=local gives the command line. MODELS names recommended models to put in the image.
FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /source
COPY pom.xml ./
# Maven reads every module's pom, also of those that it does not build.
COPY load-tests/benchmark/pom.xml load-tests/benchmark/
COPY services services
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --no-transfer-progress -Dmaven.test.skip package \
    --projects services/local --also-make

FROM build AS models
ARG MODELS
ARG HF_ENDPOINT
RUN mkdir /models && if [ -n "$MODELS" ]; then \
      HEADSTART_MODELS_DIR=/models java -jar services/local/target/quarkus-app/quarkus-run.jar models pull $MODELS; \
    fi

FROM eclipse-temurin:25-jre
ARG SERVICE
# Pictures are decoded by ImageIO, which a smaller base image may lack.
RUN java --describe-module java.desktop >/dev/null
RUN install -d -o 10001 -g 10001 /data
COPY --from=models /models /models
ENV HEADSTART_MODELS_DIR=/models
COPY services/jvm.options /app/
COPY --from=build /source/services/${SERVICE}/target/quarkus-app /app
# Native libraries are unpacked at start, and /tmp is the only other place that is writable.
ENV HEADSTART_DATA_DIR=/data DJL_CACHE_DIR=/tmp/djl DJL_OFFLINE=true OPT_OUT_TRACKING=true
# Half of the memory is left for the models and for Lucene's files. A small container would
# otherwise get the serial collector and its long pauses.
ENV JDK_JAVA_OPTIONS="-XX:MaxRAMPercentage=50 -XX:+UseG1GC"
USER 10001:10001
EXPOSE 8080
ENTRYPOINT ["java", "@/app/jvm.options", "-jar", "/app/quarkus-run.jar"]
