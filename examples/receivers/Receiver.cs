// Receives Casebridge webhooks with the standard library of .NET or Mono and nothing else.
//
//     mcs Receiver.cs
//     WEBHOOK_SECRET=... mono Receiver.exe [PORT] [INBOX]
//
// Each event becomes one file in INBOX: the result XML for case.coded, else the event's JSON.
// While you change secrets, set WEBHOOK_SECRET_NEXT too. Put your TLS proxy in front, and have it send Host: 127.0.0.1.

using System;
using System.IO;
using System.Linq;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using System.Threading.Tasks;

public sealed class Receiver
{
    const long ToleranceSeconds = 300;
    const long MaxBodyBytes = 64 * 1024 * 1024;
    static readonly Regex Header = new Regex(@"\AHMAC-SHA256 t=([0-9]{1,12}),v1=([0-9a-f]{64})\z");
    static readonly Regex SafeName = new Regex(@"\A[A-Za-z0-9_.-]{1,150}\z");

    readonly string[] secrets;
    readonly string inbox;
    readonly object inboxLock = new object();

    Receiver(string[] secrets, string inbox)
    {
        this.secrets = secrets;
        this.inbox = inbox;
    }

    static int Main(string[] args)
    {
        var secrets = new[] { "WEBHOOK_SECRET", "WEBHOOK_SECRET_NEXT" }.Select(Environment.GetEnvironmentVariable).ToArray();
        if (string.IsNullOrEmpty(secrets[0]))
        {
            Console.Error.WriteLine("Set WEBHOOK_SECRET");
            return 1;
        }
        var port = args.Length > 0 ? int.Parse(args[0]) : 9000;
        var inbox = Directory.CreateDirectory(args.Length > 1 ? args[1] : "inbox").FullName;
        var receiver = new Receiver(secrets.Where(secret => !string.IsNullOrEmpty(secret)).ToArray(), inbox);

        var address = $"http://127.0.0.1:{(port == 0 ? FreePort() : port)}";
        var listener = new HttpListener();
        listener.Prefixes.Add(address + "/");
        listener.Start();
        Console.WriteLine($"listening on {address}");
        while (true)
        {
            var context = listener.GetContext();
            Task.Run(() => receiver.Handle(context));
        }
    }

    /// <summary>Whether one of the secrets signed these very bytes within the last five minutes.</summary>
    public static bool IsAuthentic(string[] secrets, string authorization, byte[] body, long now)
    {
        var header = Header.Match(authorization ?? "");
        if (!header.Success || Math.Abs(now - long.Parse(header.Groups[1].Value)) > ToleranceSeconds) return false;
        return secrets.Any(secret => AreEqual(Sign(secret, header.Groups[1].Value, body), header.Groups[2].Value));
    }

    static string Sign(string secret, string timestamp, byte[] body)
    {
        using (var hmac = new HMACSHA256(Encoding.UTF8.GetBytes(secret)))
        {
            var prefix = Encoding.ASCII.GetBytes(timestamp + ".");
            hmac.TransformBlock(prefix, 0, prefix.Length, null, 0);
            hmac.TransformFinalBlock(body, 0, body.Length);
            return string.Concat(hmac.Hash.Select(part => part.ToString("x2")));
        }
    }

    /// <summary>In constant time. .NET Framework lacks CryptographicOperations.FixedTimeEquals.</summary>
    static bool AreEqual(string ours, string theirs)
    {
        var difference = 0;
        for (var at = 0; at < ours.Length; at++) difference |= ours[at] ^ theirs[at];
        return difference == 0;
    }

    void Handle(HttpListenerContext context)
    {
        // Unless told otherwise, HttpListener answers 200.
        context.Response.StatusCode = 500;
        try
        {
            var answer = Receive(context.Request);
            Console.WriteLine($"{answer.Status} {answer.Outcome}");
            context.Response.StatusCode = answer.Status;
        }
        finally
        {
            context.Response.Close();
        }
    }

    (int Status, string Outcome) Receive(HttpListenerRequest request)
    {
        if (request.HttpMethod != "POST") return (405, "not a POST");
        if (request.ContentLength64 < 0) return (411, "no Content-Length");
        if (request.ContentLength64 > MaxBodyBytes) return (413, "too large");
        var body = new BinaryReader(request.InputStream).ReadBytes((int)request.ContentLength64);
        if (!IsAuthentic(secrets, request.Headers["Authorization"], body, DateTimeOffset.UtcNow.ToUnixTimeSeconds()))
        {
            return (401, "bad or stale signature");
        }
        try
        {
            return Take(body);
        }
        catch (ArgumentException)
        {
            return (400, "not an event");
        }
        catch (Exception failure) when (failure is IOException || failure is UnauthorizedAccessException)
        {
            // A 5xx makes Casebridge try again; a 4xx would not.
            return (503, $"cannot store: {failure.GetType().Name}");
        }
    }

    /// <summary>Your own work goes here. Finish it before you answer: after a 200 the event is not sent again.</summary>
    (int Status, string Outcome) Take(byte[] body)
    {
        var json = Encoding.UTF8.GetString(body);
        var type = Field(json, "event_type");
        if (type == "webhook.test") return (200, "tested");
        // The two parts of the Idempotency-Key header, read from the body because the signature covers that.
        var sessionId = Field(json, "session_id");
        var name = $"{sessionId}.{type}";
        if (sessionId == null || type == null || !SafeName.IsMatch(name)) return (400, "not an event");

        var result = Field(json, "result_data");
        var path = Path.Combine(inbox, name + (result == null ? ".json" : ".xml"));
        var content = result == null ? body : Encoding.UTF8.GetBytes(result);
        lock (inboxLock)
        {
            if (!File.Exists(path))
            {
                Store(path, content);
                return (200, $"stored {name}");
            }
        }
        // A 200 would tell Casebridge that this content is stored.
        if (!File.ReadAllBytes(path).SequenceEqual(content)) return (409, $"known with other content: {name}");
        return (200, $"duplicate {name}");
    }

    /// <summary>Puts the file on disk, whole or not at all.</summary>
    void Store(string path, byte[] content)
    {
        var draft = Path.Combine(inbox, "." + Guid.NewGuid());
        try
        {
            using (var file = File.Create(draft))
            {
                file.Write(content, 0, content.Length);
                file.Flush(flushToDisk: true);
            }
            File.Move(draft, path);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>A string field of the event, or null. Mono has no JSON parser; in your own code, use the one you have.</summary>
    static string Field(string json, string name)
    {
        var field = Regex.Match(json, $@"[{{,]\s*""{name}""\s*:\s*""((?>(?:[^""\\]+|\\.)*))""");
        // Each escape of JSON means the same in a regular expression.
        return field.Success ? Regex.Unescape(field.Groups[1].Value) : null;
    }

    /// <summary>HttpListener cannot pick a port itself.</summary>
    static int FreePort()
    {
        var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        var port = ((IPEndPoint)probe.LocalEndpoint).Port;
        probe.Stop();
        return port;
    }
}
