#!/bin/sh
# The image's own start script writes under /opt/kafka, which is read-only here.
set -eu
export LOG_DIR=/tmp/logs KAFKA_HEAP_OPTS=-Xmx512m
settings=/etc/headstart/server.properties
if [ ! -f /var/lib/kafka/data/logs/meta.properties ]; then
  /opt/kafka/bin/kafka-storage.sh format --config "$settings" \
    --cluster-id "$(/opt/kafka/bin/kafka-storage.sh random-uuid)"
fi
exec /opt/kafka/bin/kafka-server-start.sh "$settings"
