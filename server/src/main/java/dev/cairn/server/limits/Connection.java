package dev.cairn.server.limits;

import dev.cairn.text.answer.Json;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.nio.AbstractNioChannel;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One client's connection. It stands first in Netty's pipeline, where it sees each byte before the HTTP decoder does, and keeps
 * two accounts.
 *
 * <p><b>Memory.</b> The decoder holds a request's head until that is whole, and Vert.x holds pipelined requests until their turn. It estimates
 * those, and takes what is beyond its own share from the {@link Budget}. The decoder keeps its buffers, so the cost of the longest head stays taken until it closes.
 *
 * <p><b>Progress.</b> It has <em>stalled</em> if no byte has moved for as long as the timeout, and is <em>slow</em> if it has fallen that far behind a
 * kilobyte a second. The time that the server works on its request does not count. It belongs to its event loop.
 */
public final class Connection extends ChannelInboundHandlerAdapter {
    /** What is read at once is decoded at once, so this bounds how far the decoder runs ahead of the budget. */
    private static final int READ_BYTES = 2048;

    /** A decoded head takes about so much for each byte, and so much more for each line. */
    private static final int MEMORY_PER_BYTE = 2;

    private static final int MEMORY_PER_LINE = 128;
    private static final int OWN_SHARE = 12 << 10;
    private static final long NANOS_PER_BYTE = 1_000_000;

    private final Channel channel;
    private final ChannelHandlerContext first;
    private final Budget budget;
    private final long timeout;
    private @Nullable HttpServerRequest request;
    private boolean isAdmitted;
    private boolean isWorking;
    private boolean isRefused;

    /** The memory for the last read, for all that has been read and not yet passed on, and for the longest head so far. */
    private long ofLastRead;

    private long ofWaiting;
    private long ofLongestHead;
    private long paidFor = OWN_SHARE;
    private long stallsAt;
    private long isSlowAt;

    Connection(Channel channel, Budget budget, Duration timeout) {
        this.channel = channel;
        this.budget = budget;
        this.timeout = timeout.toNanos();
        channel.config().setRecvByteBufAllocator(new FixedRecvByteBufAllocator(READ_BYTES));
        channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(Spool.PAGE / 2, Spool.PAGE));
        first = channel.pipeline().addFirst(this).firstContext();
        endWork();
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        ByteBuf bytes = (ByteBuf) message;
        ofLastRead = memoryFor(bytes);
        ofWaiting += ofLastRead;
        if (!isRefused && !balance()) refuse(Overload.Shortage.BYTES);
        if (isRefused) {
            bytes.release();
            return;
        }
        moved(bytes.readableBytes());
        context.fireChannelRead(bytes);
    }

    /** Any byte may turn out to be part of a head. */
    private static long memoryFor(ByteBuf bytes) {
        long memory = (long) MEMORY_PER_BYTE * bytes.readableBytes();
        for (int at = bytes.readerIndex(); (at = bytes.indexOf(at, bytes.writerIndex(), (byte) '\n') + 1) > 0; )
            memory += MEMORY_PER_LINE;
        return memory;
    }

    /** Takes from the budget or gives back, and returns whether all is paid for. */
    private boolean balance() {
        if (!channel.isOpen()) return true;
        long due = Math.max(OWN_SHARE, ofLongestHead + ofWaiting);
        if (due > paidFor && !budget.memory().take(due - paidFor)) return false;
        if (due < paidFor) budget.memory().giveBack(paidFor - due);
        paidFor = due;
        return true;
    }

    /** There is no request to answer yet, so it writes the answer itself. Closing at once could reset the connection before that is read. */
    void refuse(Overload.Shortage shortage) {
        if (isRefused) return;
        isRefused = true;
        Overload overload = new Overload(shortage);
        budget.count(overload);
        if (request != null && request.isEnded() && !request.response().ended()) {
            close();
            return;
        }
        String body = Json.of(Json.object("error", String.valueOf(overload.getMessage())));
        String head = String.join(
                "\r\n",
                "HTTP/1.1 503 Service Unavailable",
                "Retry-After: 1",
                "Connection: close",
                "Content-Type: application/json",
                "Content-Length: " + body.length());
        var unused = first.writeAndFlush(Unpooled.copiedBuffer(head + "\r\n\r\n" + body, StandardCharsets.US_ASCII));
    }

    /** A request's head has been decoded, and its turn has come. */
    void began(HttpServerRequest next) {
        request = next;
        // What came before the last read was its head. The last read may also hold its body, or later requests.
        ofLongestHead = Math.max(ofLongestHead, ofWaiting - ofLastRead - OWN_SHARE / 2);
        ofWaiting = ofLastRead;
        // A body that nobody asks for is dropped as it comes.
        if (next.headers().contains(HttpHeaders.CONTENT_LENGTH)
                || next.headers().contains(HttpHeaders.TRANSFER_ENCODING)) next.handler(this::consumed);
    }

    /** Part of a body has been passed on, and so has all that came before the last read. */
    public void consumed(Buffer chunk) {
        ofWaiting = Math.max(0, Math.min(ofLastRead, ofWaiting - memoryFor(Unpooled.wrappedBuffer(chunk.getBytes()))));
        balance();
    }

    /** Notes that bytes have come, or have been sent. */
    public void moved(long bytes) {
        stallsAt = System.nanoTime() + timeout;
        isSlowAt += Math.min(stallsAt - isSlowAt, bytes * NANOS_PER_BYTE);
    }

    public void beginWork() {
        isWorking = true;
    }

    /** The answer is ready, so the client has the whole timeout again. */
    public void endWork() {
        isWorking = false;
        stallsAt = isSlowAt = System.nanoTime() + timeout;
    }

    /** Whether it is among those that the budget allows. If it is not, it takes a place that has come free. */
    public boolean admit() {
        return isAdmitted = isAdmitted || budget.connections().take(1);
    }

    /** Whether little waits to be sent. */
    public boolean isWritable() {
        return channel.isWritable();
    }

    /** For how long no byte has moved, in nanoseconds. */
    long silence(long now) {
        return isWorking ? 0 : now - stallsAt + timeout;
    }

    boolean isSlow(long now) {
        return !isWorking && now - isSlowAt > 0;
    }

    boolean hasBeenHeard() {
        return ofLastRead > 0;
    }

    boolean isRefused() {
        return isRefused;
    }

    /** Takes in what has come, without waiting for the event loop's next round. */
    void tryReading() {
        if (channel.unsafe() instanceof AbstractNioChannel.NioUnsafe socket) socket.read();
    }

    /** The kernel calls a socket writable only when a third of its buffer is free, which hides a slow reader's progress. */
    void tryWriting() {
        if (channel.unsafe() instanceof AbstractNioChannel.NioUnsafe socket) socket.forceFlush();
    }

    /** The request whose body has yet to come, if there is one. */
    @Nullable
    HttpServerRequest unfinished() {
        return request == null || isRefused || request.isEnded() ? null : request;
    }

    /** Unlike Vert.x, it does not wait for a client to read what is left. */
    public void close() {
        var unused = first.close();
    }

    /** Gives back what it has taken, once it is closed. */
    void release() {
        budget.memory().giveBack(paidFor - OWN_SHARE);
        if (isAdmitted) budget.connections().giveBack(1);
    }
}
