package dev.linchpin;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The entry point. */
@SpringBootApplication(proxyBeanMethods = false)
public class LinchpinApplication {
    public static void main(String[] args) {
        SpringApplication.run(LinchpinApplication.class, args);
    }
}
