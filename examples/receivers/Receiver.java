import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Receives Casebridge webhooks with Java 17 or later and nothing else.
 *
 * <pre>WEBHOOK_SECRET=... java Receiver.java [PORT] [INBOX]</pre>
 *
 * Each event becomes one file in INBOX: the result XML for case.coded, else the event's JSON.
 * While you change secrets, set WEBHOOK_SECRET_NEXT too. Put your TLS proxy in front.
 */
public record Receiver(List<String> secrets, Path inbox) {
    private static final Pattern HEADER = Pattern.compile("HMAC-SHA256 t=([0-9]{1,12}),v1=([0-9a-f]{64})");
    private static final Pattern SAFE_NAME = Pattern.compile("[A-Za-z0-9_.-]{1,150}");
    private static final long TOLERANCE_SECONDS = 300;
    private static final int MAX_BODY_BYTES = 64 * 1024 * 1024;

    private record Answer(int status, String outcome) {}

    public static void main(String[] args) throws IOException {
        if (System.getenv().getOrDefault("WEBHOOK_SECRET", "").isEmpty()) {
            System.err.println("Set WEBHOOK_SECRET");
            System.exit(1);
        }
        List<String> secrets = Stream.of("WEBHOOK_SECRET", "WEBHOOK_SECRET_NEXT")
                .map(System::getenv)
                .filter(secret -> secret != null && !secret.isEmpty())
                .toList();
        // Java reads the environment in the locale's charset. With a garbled secret, every result would get a 401.
        if (secrets.stream().anyMatch(secret -> secret.contains("\uFFFD"))) {
            System.err.println("A secret has letters that this locale lacks. Set LC_ALL=C.UTF-8");
            System.exit(1);
        }
        int port = args.length > 0 ? Integer.parseInt(args[0]) : 9000;
        Path inbox = Files.createDirectories(Path.of(args.length > 1 ? args[1] : "inbox"));

        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", port), 0);
        server.createContext("/", new Receiver(secrets, inbox)::handle);
        server.setExecutor(Executors.newFixedThreadPool(10));
        server.start();
        System.out.println("listening on http://127.0.0.1:" + server.getAddress().getPort());
    }

    /** Whether one of the secrets signed these very bytes within the last five minutes. */
    static boolean isAuthentic(List<String> secrets, String authorization, byte[] body, long now) {
        Matcher header = HEADER.matcher(authorization == null ? "" : authorization);
        if (!header.matches() || Math.abs(now - Long.parseLong(header.group(1))) > TOLERANCE_SECONDS) {
            return false;
        }
        byte[] given = HexFormat.of().parseHex(header.group(2));
        return secrets.stream().anyMatch(secret -> MessageDigest.isEqual(sign(secret, header.group(1), body), given));
    }

    private static byte[] sign(String secret, String timestamp, byte[] body) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
            mac.update((timestamp + ".").getBytes(UTF_8));
            return mac.doFinal(body);
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every JDK has HmacSHA256", impossible);
        }
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Answer answer = receive(exchange);
            System.out.println(answer.status() + " " + answer.outcome());
            exchange.sendResponseHeaders(answer.status(), -1);
        }
    }

    private Answer receive(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
        if (body.length > MAX_BODY_BYTES) {
            return new Answer(413, "too large");
        }
        String authorization = exchange.getRequestHeaders().getFirst("Authorization");
        if (!isAuthentic(secrets, authorization, body, Instant.now().getEpochSecond())) {
            return new Answer(401, "bad or stale signature");
        }
        try {
            return take(body);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return new Answer(400, "not an event");
        } catch (IOException failure) {
            // A 5xx makes Casebridge try again; a 4xx would not.
            return new Answer(503, "cannot store: " + failure);
        }
    }

    /** Your own work goes here. Finish it before you answer: after a 200 the event is not sent again. */
    private Answer take(byte[] body) throws IOException {
        String event = new String(body, UTF_8);
        String type = field(event, "event_type").orElseThrow(IllegalArgumentException::new);
        if (type.equals("webhook.test")) {
            return new Answer(200, "tested");
        }
        // The two parts of the Idempotency-Key header, read from the body because the signature covers that.
        String name = field(event, "session_id").orElseThrow(IllegalArgumentException::new) + "." + type;
        if (!SAFE_NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("not a session id and an event type");
        }
        Optional<String> result = field(event, "result_data");
        Path file = inbox.resolve(name + (result.isPresent() ? ".xml" : ".json"));
        byte[] content = result.map(xml -> xml.getBytes(UTF_8)).orElse(body);
        if (storeOnce(file, content)) {
            return new Answer(200, "stored " + name);
        }
        // To other content under a known key, a 200 would tell Casebridge that it is stored.
        return Arrays.equals(Files.readAllBytes(file), content)
                ? new Answer(200, "duplicate " + name)
                : new Answer(409, "known with other content: " + name);
    }

    /** Puts the file on disk, whole or not at all. False if it was there already. */
    private boolean storeOnce(Path file, byte[] content) throws IOException {
        Path draft = Files.createTempFile(inbox, ".", null);
        try {
            Files.write(draft, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.createLink(file, draft);
            return true;
        } catch (FileAlreadyExistsException duplicate) {
            return false;
        } finally {
            Files.delete(draft);
        }
    }

    /** A string field of the event. The JDK has no JSON parser; in your own code, use the one you have. */
    private static Optional<String> field(String json, String name) {
        Matcher opening = Pattern.compile("[{,]\\s*\"" + name + "\"\\s*:\\s*\"").matcher(json);
        if (!opening.find()) {
            return Optional.empty();
        }
        StringBuilder value = new StringBuilder();
        for (int at = opening.end(); json.charAt(at) != '"'; at++) {
            if (json.charAt(at) != '\\') {
                value.append(json.charAt(at));
            } else if (json.charAt(++at) == 'u') {
                value.append((char) HexFormat.fromHexDigits(json, at + 1, at + 5));
                at += 4;
            } else {
                value.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(json.charAt(at))));
            }
        }
        return Optional.of(value.toString());
    }
}
