using System;
using System.IO;
using System.Text;

/// <summary>Prints the receiver's verdict on each input line: secret, header, body and time, separated by tabs.</summary>
static class VerifyVectors
{
    static void Main()
    {
        foreach (var line in new StreamReader(Console.OpenStandardInput(), Encoding.UTF8).ReadToEnd().Split('\n'))
        {
            var parts = line.Split('\t');
            var body = Encoding.UTF8.GetBytes(parts[2]);
            Console.WriteLine(Receiver.IsAuthentic(new[] { parts[0] }, parts[1], body, long.Parse(parts[3])) ? "true" : "false");
        }
    }
}
