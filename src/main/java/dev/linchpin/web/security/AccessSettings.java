package dev.linchpin.web.security;

import dev.linchpin.problem.StartupRefusal;
import java.net.InetAddress;
import java.util.List;
import org.springframework.boot.context.properties.bind.BindResult;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Reads linchpin.auth, and refuses a service without keys that others could reach. */
record AccessSettings(AccessKeys keys, boolean allowAnonymous, List<String> allowedHosts) {
    static AccessSettings of(Environment environment) {
        Binder binder = Binder.get(environment);
        AccessSettings settings = new AccessSettings(
                new AccessKeys(list(binder, "write-keys"), list(binder, "read-keys"), list(binder, "metrics-keys")),
                binder.bind("linchpin.auth.allow-anonymous", Boolean.class).orElseGet(() -> false),
                list(binder, "allowed-hosts"));
        if (settings.keys.isEmpty() && !settings.allowAnonymous) {
            requireLoopback(binder, "server.address");
            if (binder.bind("management.server.port", Integer.class).orElseGet(() -> -1) >= 0) {
                requireLoopback(binder, "management.server.address");
            }
        }
        return settings;
    }

    private static List<String> list(Binder binder, String name) {
        return binder.bind("linchpin.auth." + name, Bindable.listOf(String.class))
                .orElseGet(List::of);
    }

    private static void requireLoopback(Binder binder, String setting) {
        BindResult<InetAddress> address = binder.bind(setting, InetAddress.class);
        if (!address.isBound() || !address.get().isLoopbackAddress()) {
            throw new StartupRefusal(
                    setting + " is not a loopback address and there are no keys, so anybody who can reach this machine"
                            + " could change its graphs.",
                    "Set linchpin.auth.write-keys. If something else guards the service, set"
                            + " linchpin.auth.allow-anonymous=true.");
        }
    }
}
