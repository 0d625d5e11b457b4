apiVersion: v1
kind: Service
metadata:
  {{- include "linchpin.metadata" (list . dict) | nindent 2 }}
spec:
  type: {{ .Values.service.type }}
  selector:
    {{- include "linchpin.selector" . | nindent 4 }}
  ports:
    - {name: http, port: {{ .Values.service.port }}, targetPort: http}
