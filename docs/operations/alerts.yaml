# Prometheus rules to start from. Set the limits, and the routes' names, for your site.
groups:
  - name: posta
    rules:
      - alert: PostaDown
        expr: up{job="posta"} == 0
        for: 2m
      - alert: PostaNotReady
        expr: posta_ready == 0
        for: 5m
      - alert: PostaDeliveryStuck
        expr: max(posta_backlog_age_seconds) > 300
      - alert: PostaDeliverySlow
        expr: >
          histogram_quantile(0.95,
            max by (route, mapping, le) (rate(posta_delivery_latency_seconds_bucket[10m]))) > 15
        for: 15m
      - alert: PostaRejectsMany
        expr: >
          max by (route, mapping) (increase(posta_records_total{outcome="rejected"}[1h]))
          / sum by (route, mapping) (max by (route, mapping, outcome) (increase(posta_records_total[1h])))
          > 0.05
      - alert: PostaFeedSilent
        expr: max by (route) (posta_last_success_age_seconds{route=~"mllp-.*"}) > 2 * 3600
      - alert: PostaNightlyOverdue
        expr: max by (route) (posta_last_success_age_seconds{route="hospital"}) > 26 * 3600
      - alert: PostaFileMissing
        expr: max(posta_missing_files) > 0
      - alert: PostaRunUnfinished
        expr: max(posta_unfinished_runs) > 0
        for: 15m
      - alert: PostaDiskLow
        expr: disk_free_bytes{job="posta"} / disk_total_bytes{job="posta"} < 0.1
