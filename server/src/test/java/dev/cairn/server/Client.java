package dev.cairn.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;

/** A client on a bare socket, which sends and reads only when it is told to. The kernel holds little of an answer for it. */
final class Client implements AutoCloseable {
    private final Socket socket = new Socket();
    private final InputStream in;

    Client(int port) throws IOException {
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(30_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        in = socket.getInputStream();
    }

    Client send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return this;
    }

    Client get(String target) throws IOException {
        return send("GET " + target + " HTTP/1.1\r\nHost: x\r\n\r\n");
    }

    /** Sends the head alone. */
    Client post(String target, int length) throws IOException {
        return send("POST " + target + " HTTP/1.1\r\nHost: x\r\nContent-Length: " + length + "\r\n\r\n");
    }

    /** The head of the next answer, or as much as came before the connection closed. */
    String head() throws IOException {
        StringBuilder head = new StringBuilder();
        for (int next; head.indexOf("\r\n\r\n", head.length() - 4) < 0 && (next = in.read()) >= 0; )
            head.append((char) next);
        return head.toString();
    }

    static int length(String head) {
        return Integer.parseInt(head.replaceFirst("(?is).*content-length: (\\d+).*", "$1"));
    }

    String read(int bytes) throws IOException {
        return new String(in.readNBytes(bytes), UTF_8);
    }

    /** The next answer, with its head. */
    String answer() throws IOException {
        String head = head();
        return head + read(length(head));
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
