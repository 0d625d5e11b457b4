global:
  scrape_interval: 5s
  evaluation_interval: 15s

rule_files:
  - rules.yaml

scrape_configs:
  - job_name: linchpin
    metrics_path: /actuator/prometheus
    # The second is down unless the profile "replicas" runs.
    static_configs:
      - targets: ["linchpin:8080", "replica:8080"]
