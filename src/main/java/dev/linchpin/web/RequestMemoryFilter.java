package dev.linchpin.web;

import dev.linchpin.limit.RequestMemory;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Holds a request's share of memory until its reply has been sent. */
@Component
class RequestMemoryFilter extends OncePerRequestFilter {
    private final RequestMemory memory;

    RequestMemoryFilter(RequestMemory memory) {
        this.memory = memory;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try (RequestMemory.Share unused = memory.open()) {
            chain.doFilter(request, response);
        }
    }
}
