package dev.linchpin.bench;

import dev.linchpin.graph.Edges;
import dev.linchpin.graph.VertexNames;
import it.unimi.dsi.fastutil.io.FastBufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;

/** One kept-alive HTTP connection to a loopback port. The JDK's client would take more time than the service does. */
final class Wire implements AutoCloseable {
    private final Socket socket;
    private final InputStream input;
    private final OutputStream output;

    Wire(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(120_000);
        input = new FastBufferedInputStream(socket.getInputStream());
        output = socket.getOutputStream();
    }

    static byte[] request(String method, String path, byte[] body) {
        byte[] head = (method + " " + path + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + body.length
                        + "\r\n\r\n")
                .getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(head.length + body.length)
                .put(head)
                .put(body)
                .array();
    }

    static byte[] request(String method, String path) {
        return request(method, path, new byte[0]);
    }

    /** For names that need no escaping. */
    static byte[] deleting(String graph, VertexNames names, long[] edges) {
        String body = Arrays.stream(edges)
                .mapToObj(edge -> "[\"" + names.name(Edges.from(edge)) + "\",\"" + names.name(Edges.to(edge)) + "\"]")
                .collect(Collectors.joining(",", "{\"deleteEdges\":[", "]}"));
        return request("POST", graph + "/updates", body.getBytes(StandardCharsets.UTF_8));
    }

    /** The body of a reply that must be a success. */
    String send(byte[] request) throws IOException {
        output.write(request);
        String status = line();
        int length = 0;
        boolean chunked = false;
        for (String header = line(); !header.isEmpty(); header = line()) {
            chunked |= header.equals("Transfer-Encoding: chunked");
            length = header.startsWith("Content-Length: ") ? Integer.parseInt(header.substring(16)) : length;
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.write(input.readNBytes(length));
        while (chunked) {
            int size = Integer.parseInt(line(), 16);
            body.write(input.readNBytes(size));
            line();
            chunked = size > 0;
        }
        if (!status.startsWith("HTTP/1.1 2")) {
            throw new IOException(status + " " + body.toString(StandardCharsets.UTF_8));
        }
        return body.toString(StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = input.read(); c != '\n'; c = input.read()) {
            if (c < 0) {
                throw new EOFException();
            }
            line.append((char) c);
        }
        return line.substring(0, line.length() - 1);
    }
}
