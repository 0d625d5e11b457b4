{{- define "linchpin.name" -}}
{{- ternary .Release.Name (printf "%s-linchpin" .Release.Name) (contains "linchpin" .Release.Name) | trunc 63 | trimSuffix "-" -}}
{{- end -}}

{{- define "linchpin.selector" -}}
app.kubernetes.io/name: linchpin
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end -}}

{{- define "linchpin.labels" -}}
{{ include "linchpin.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end -}}

{{/* Takes the root and a map of further labels. */}}
{{- define "linchpin.metadata" -}}
{{- $root := first . -}}
name: {{ include "linchpin.name" $root }}
namespace: {{ $root.Release.Namespace | quote }}
labels:
  {{- merge (include "linchpin.labels" $root | fromYaml) (last .) | toYaml | nindent 2 }}
{{- end -}}

{{- define "linchpin.keySecret" -}}
{{- .Values.auth.existingSecret | default (include "linchpin.name" .) -}}
{{- end -}}
