// A program written for release 1.2, against the client that NSwag generates from an old release's document.
using System;
using System.Net.Http;
using System.Threading.Tasks;
using Checkout;

static class ReadBooks
{
    static void Main(string[] args) => Run(args[0], args[1]).GetAwaiter().GetResult();

    static string Describe(ClosingDto closing) =>
        $"{closing.Number} {closing.Day} {closing.Sales} {closing.Currencies["HUF"].Revenue} {closing.Discrepancy} {closing.Seal}";

    static async Task Run(string url, string machine)
    {
        var client = new Client(new HttpClient()) { BaseUrl = url };
        foreach (var entry in (await client.GetLedgerAsync(machine: machine)).Entries)
        {
            var price = entry.Sale?.Price.ToString() ?? "-";
            Console.WriteLine($"entry {entry.Sequence} {entry.Kind} {entry.At.ToUnixTimeMilliseconds()} {price} {entry.Owed} {entry.Implied}".ToLower());
        }
        foreach (var listed in (await client.ListClosingsAsync(machine: machine)).Closings)
        {
            Console.WriteLine($"listed {Describe(listed)}");
            Console.WriteLine($"closing {Describe(await client.GetClosingAsync(listed.Number, machine: machine))}");
        }
        var open = await client.GetCurrentClosingAsync(machine: machine);
        Console.WriteLine($"open {open.Sales} {open.Currencies["HUF"].Revenue}");
    }
}
