// A program written for release 1.1, against the client that NSwag generates from that release's document.
using System;
using System.Linq;
using System.Net.Http;
using System.Threading.Tasks;
using Checkout;

static class ReadLedger
{
    static void Main(string[] args) => Run(args[0], args.Skip(1).ToArray()).GetAwaiter().GetResult();

    static async Task Run(string url, string[] machines)
    {
        var client = new Client(new HttpClient()) { BaseUrl = url };
        foreach (var machine in machines)
        {
            var entries = (await client.GetLedgerAsync(machine: machine)).Entries;
            var forints = (await client.GetSummaryAsync(machine: machine)).Currencies["HUF"];
            Console.WriteLine($"{string.Join(",", entries.Select(entry => entry.Kind)).ToLower()} {forints.Closing}");
        }
        Console.WriteLine(string.Join(",", (await client.ListMachinesAsync()).Machines.Select(machine => machine.Id)));
    }
}
