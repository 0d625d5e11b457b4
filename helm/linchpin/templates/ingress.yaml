{{- define "linchpin.ingressAnnotations" -}}
# The group of the first path below is the graph's name.
nginx.ingress.kubernetes.io/use-regex: "true"
nginx.ingress.kubernetes.io/upstream-hash-by: "$1"
nginx.ingress.kubernetes.io/proxy-body-size: "0"
nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
nginx.ingress.kubernetes.io/proxy-buffering: "off"
nginx.ingress.kubernetes.io/proxy-read-timeout: "600"
{{- end }}
{{- if .Values.ingress.enabled }}
{{- $host := required "ingress.enabled needs ingress.host." .Values.ingress.host }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  {{- include "linchpin.metadata" (list . dict) | nindent 2 }}
  annotations:
    {{- mergeOverwrite (include "linchpin.ingressAnnotations" . | fromYaml) .Values.ingress.annotations | toYaml | nindent 4 }}
spec:
  ingressClassName: {{ .Values.ingress.className | quote }}
  {{- with .Values.ingress.tlsSecret }}
  tls:
    - {secretName: {{ quote . }}, hosts: [{{ quote $host }}]}
  {{- end }}
  rules:
    - host: {{ quote $host }}
      http:
        paths:
          {{- range list "/v1/graphs/([^/]+)" "/" }}
          - path: {{ quote . }}
            pathType: ImplementationSpecific
            backend:
              service:
                name: {{ include "linchpin.name" $ }}
                port: {name: http}
          {{- end }}
{{- end }}
