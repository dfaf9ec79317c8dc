// A program as a kiosk programmer would write it, against the client that NSwag generates.
using System;
using System.IO;
using System.Linq;
using System.Net.Http;
using System.Threading.Tasks;
using Checkout;

static class Drive
{
    static void Main(string[] args) => Run(args[0]).GetAwaiter().GetResult();

    static Pieces One(string denomination) => new Pieces { { denomination, 1 } };

    static async Task Run(string url)
    {
        var client = new Client(new HttpClient()) { BaseUrl = url };
        await client.LoadStockAsync(new Pieces { { "100", 9 }, { "5", 1 } });
        var change = await client.CheckoutAsync(new PaymentDto { Inserted = One("500"), Price = 300 }, idempotency_Key: "receipt-1");
        Console.WriteLine($"change {change["100"]}");
        try
        {
            await client.CheckoutAsync(new PaymentDto { Inserted = One("20000"), Price = 5 });
        }
        catch (ApiException<ProblemDto> refusal)
        {
            Console.WriteLine($"refusal {refusal.Result.Code}");
        }
        Console.WriteLine($"owed {(await client.ReportDispensedAsync(2, One("100"))).Owed}");
        await client.SettleDifferenceAsync(2, One("100"));
        await client.CancelCheckoutAsync(new CancelRequestDto { Inserted = One("5") });
        await client.PayOutAsync(new PayoutRequestDto { Amount = 99 });
        await client.WithdrawStockAsync(One("500"));
        await client.RecountStockAsync(new Pieces(), place: Place.Cashbox);
        await client.PutMachineAsync("lane-1", new MachineSettingsDto { Name = "Lane 1" });

        var entries = (await client.GetLedgerAsync()).Entries.ToList();
        Console.WriteLine($"kinds {string.Join(",", entries.Select(entry => entry.Kind)).ToLower()}");
        Console.WriteLine($"figures {entries[1].Sale.Price} {entries[4].Cancel.Paid} {entries[5].Payout.Rounding} {entries[2].RefersTo}");
        using (var export = await client.ExportLedgerAsync())
        {
            Console.WriteLine($"export {new StreamReader(export.Stream).ReadToEnd().Trim().Split('\n').Length}");
        }

        await client.CheckoutAsync(new PaymentDto { Inserted = One("1"), Currency = "EUR", Price = 400, Dispensed = new Pieces(), SecondsAgo = 3600, Rate = 400 });
        var late = (await client.GetLedgerAsync(kind: EntryKind.Sale)).Entries.Last();
        Console.WriteLine($"late {late.Sale.Paid} {Math.Round((late.At - late.OccurredAt.Value).TotalMinutes)}");
        var status = await client.PutLaneStatusAsync("default", new LaneStatusRequestDto { Waiting = 2, Without = new[] { 200.0 }, Cashbox = CashboxLevel.Full });
        Console.WriteLine($"status {status.Waiting} {status.Without.Single()} {status.Cashbox}".ToLower());
    }
}
