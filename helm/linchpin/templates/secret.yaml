{{- $ownsPassword := and .Values.postgresql.url (not .Values.postgresql.existingSecret) }}
{{- if or $ownsPassword (not .Values.auth.existingSecret) }}
{{- $kept := dict }}
{{- if .Release.IsUpgrade }}
{{- $kept = (lookup "v1" "Secret" .Release.Namespace (include "linchpin.name" .)).data | default dict }}
{{- end }}
apiVersion: v1
kind: Secret
metadata:
  {{- include "linchpin.metadata" (list . dict) | nindent 2 }}
type: Opaque
data:
  {{- if not .Values.auth.existingSecret }}
  {{- range $name, $given := dict "write-keys" .Values.auth.writeKeys "read-keys" .Values.auth.readKeys "metrics-key" list }}
  {{ $name }}: {{ coalesce (join "," $given | b64enc) (get $kept $name) (randAlphaNum 40 | b64enc) | quote }}
  {{- end }}
  {{- end }}
  {{- if $ownsPassword }}
  database-password: {{ .Values.postgresql.password | b64enc | default (get $kept "database-password") | required "postgresql.url needs postgresql.password or postgresql.existingSecret." | quote }}
  {{- end }}
{{- end }}
