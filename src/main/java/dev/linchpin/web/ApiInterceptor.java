package dev.linchpin.web;

import dev.linchpin.problem.Problem;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** What holds for every route of the API. */
@Configuration(proxyBeanMethods = false)
class ApiInterceptor implements HandlerInterceptor, WebMvcConfigurer {

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns("/v1/**");
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        // Spring drops what follows a semicolon, so that DELETE /v1/graphs/a;b would delete a.
        if (request.getRequestURI().indexOf(';') >= 0) {
            throw Problem.badRequest("The path holds a semicolon, which no graph's name and no route does.");
        }
        // Fixed in advance, so that an Accept header cannot refuse a reply after its update has been applied.
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        response.setHeader("X-Content-Type-Options", "nosniff");
        return true;
    }
}
