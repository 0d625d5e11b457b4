// Without a validator, which would be a request to another site.
SwaggerUIBundle({url: "../v3/api-docs", dom_id: "#api", validatorUrl: null});
