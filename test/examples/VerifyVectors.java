import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** Prints the receiver's verdict on each input line: secret, header, body and time, separated by tabs. */
class VerifyVectors {
    public static void main(String[] args) throws Exception {
        for (String line : new String(System.in.readAllBytes(), UTF_8).split("\n")) {
            String[] parts = line.split("\t");
            System.out.println(Receiver.isAuthentic(
                    List.of(parts[0]), parts[1], parts[2].getBytes(UTF_8), Long.parseLong(parts[3])));
        }
    }
}
