package dev.linchpin.web;

import dev.linchpin.engine.catalog.Engines;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The engines that can be chosen. */
@RestController
class EngineController {
    record EngineDescription(String name, List<String> maintains, String time, String space, String sizeLimit) {}

    record EngineList(List<EngineDescription> items) {}

    @GetMapping("/v1/engines")
    EngineList engines(HttpServletRequest request) {
        Requests.arguments(request, List.of());
        return new EngineList(Engines.ALL.stream()
                .map(kind -> new EngineDescription(
                        kind.name(), kind.maintains(), kind.time(), kind.space(), kind.sizeLimit()))
                .toList());
    }
}
