package dev.linchpin.web;

import dev.linchpin.session.reply.Reply;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Gives every reply its version as the ETag. Set this late, it never turns a reply into a 304. */
@RestControllerAdvice
class VersionHeader implements ResponseBodyAdvice<Object> {

    static String entityTag(long version) {
        return "\"" + version + "\"";
    }

    @Override
    public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converterType) {
        return true;
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter returnType,
            MediaType contentType,
            Class<? extends HttpMessageConverter<?>> converterType,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (body instanceof Reply reply) {
            response.getHeaders().setETag(entityTag(reply.version()));
        }
        return body;
    }
}
