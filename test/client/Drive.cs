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
        var change = await client.CheckoutAsync(new PaymentDto { Inserted = One("500"), Price = 300 }, idempotency_Key: Guid.NewGuid().ToString());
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

        await client.CheckoutAsync(new PaymentDto { Inserted = One("1"), Currency = "EUR", Price = 400, Dispensed = new Pieces(), SecondsAgo = 3600, Rate = 400, Receipt = "R-1" });
        var late = (await client.GetLedgerAsync(kind: EntryKind.Sale)).Entries.Last();
        Console.WriteLine($"late {late.Sale.Paid} {Math.Round((late.At - late.OccurredAt.Value).TotalMinutes)}");
        var status = await client.PutLaneStatusAsync("default", new LaneStatusRequestDto { Waiting = 2, Without = new[] { 200.0 }, Cashbox = CashboxLevel.Full });
        Console.WriteLine($"status {status.Waiting} {status.Without.Single()} {status.Cashbox}".ToLower());

        var refund = new PayoutRequestDto { Amount = 99, Receipt = "R-2", RefundOf = "r-1" };
        var quote = await client.QuotePayoutAsync(refund);
        Console.WriteLine($"quote {quote.Change["100"]} {quote.Rounding}");
        refund.Dispensed = quote.Change;
        await client.PayOutAsync(refund);
        var receipt = await client.GetReceiptAsync("R-1");
        var newest = receipt.Entries.First().Entry;
        var refunds = (await client.GetSummaryAsync()).Currencies["HUF"].Refunds;
        Console.WriteLine($"receipt {receipt.Paid} {receipt.Refunded} {receipt.Refundable} {newest.Receipt} {newest.RefundOf} {refunds}");
        using (var export = await client.ExportReceiptsAsync())
        {
            Console.WriteLine($"receipts {new StreamReader(export.Stream).ReadToEnd().Trim().Split('\n').Length}");
        }
    }
}
