# HL7v2 messages from a Kafka topic, one in each record's value.
# To use it, copy it to routes/ and edit it. docs/feeds.md explains the options.

- route:
    id: admissions-topic
    from:
      uri: "posta-kafka:hl7.adt"
      parameters:
        brokers: "127.0.0.1:9092"
        # Nodes with the same group share the topic's partitions.
        group: posta-hl7.adt
        # Kafka's client properties, for TLS and SASL.
        #properties: /etc/posta/kafka.properties
      steps:
        # Stores the message under a mapping. Its offset is committed afterwards.
        - to:
            uri: "posta-feed:cl/adt"
            parameters:
              name: admissions-topic
