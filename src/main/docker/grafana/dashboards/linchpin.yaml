apiVersion: 1
providers:
  - name: linchpin
    type: file
    options:
      path: /etc/dashboards
