apiVersion: v2
name: linchpin
description: Live components, reachability and dominators of directed graphs, over HTTP
type: application
version: 0.1.0
appVersion: 0.1.0
