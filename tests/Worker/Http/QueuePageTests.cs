using GpuSections.Tests.Browser;
using GpuSections.Worker.Hosting;
using PuppeteerSharp;

namespace GpuSections.Tests.Worker.Http;

public sealed class QueuePageTests(Chromium chromium) : IClassFixture<Chromium>
{
    [SkippableFact]
    public async Task A_user_signs_in_submits_watches_opens_the_report_and_cancels()
    {
        const string Token = "sixteen-or-more-characters", Name = "&lt;b&gt; & 'co'.yaml";
        using var folder = new TempFolder();
        using var server = new TestServer(new ServerSettings(folder["data"]) { Threads = 1, Token = Token });
        await using Tab tab = await chromium.Open(server.Url);
        async Task Submit(string name, string job, params string[] tables)
        {
            await (await tab.Page.QuerySelectorAsync("#job")).UploadFileAsync(folder.Write(name, job));
            await (await tab.Page.QuerySelectorAsync("#tables")).UploadFileAsync(tables);
            await tab.Click("#send");
            await tab.Until("!document.querySelector('#send').disabled");
        }

        await tab.Until("!document.querySelector('#sign-in').hidden");
        await tab.Page.TypeAsync("#token", Token);
        await tab.Click("#sign-in button");
        await tab.Until("!document.querySelector('#main').hidden && document.querySelector('#sign-in').hidden");
        await Submit("typo.yaml", "<img src=x>: 1");
        Assert.Contains("typo.yaml:1: <img src=x>: unknown key", (await tab.Texts("#message"))[0]);

        string loads = folder.Write("loads.csv", "N,My\n-100,5\n-200,5\n");
        await Submit(Name, SampleJobs.Section + "analysis: {kind: resistance, loads: tables/loads.csv}", loads);
        await tab.Until("document.querySelector('[data-state=done] .rows')?.textContent === '2'");
        await Submit("night.yaml", SampleJobs.Endless);
        await tab.Until("document.querySelector('[data-state=running] .report')?.hidden === false");
        Assert.Equal(["night.yaml", Name], await tab.Texts("#jobs .name"));
        Assert.Matches(@"^[\d.]+ (min|h)$", (await tab.Texts("#jobs .left"))[0]);
        string link = await tab.Value<string>("document.querySelector('[data-state=running] .report').href");

        await using Tab report = new(await tab.Page.BrowserContext.NewPageAsync());
        IResponse answer = await report.Page.GoToAsync(link);
        Assert.True(answer.Ok);
        Assert.Contains("night.yaml", await report.Value<string>("document.body.innerText"));
        Assert.Empty(report.Errors);

        await tab.Page.BringToFrontAsync();
        await tab.Click("[data-state=running] .cancel");
        await tab.Until("document.querySelector('[data-state=cancelled] .delete')?.hidden === false");
        Assert.All(tab.Errors, error => Assert.Matches("status of 40[01]", error));
        Assert.All(tab.Requests, url => Assert.StartsWith(server.Url, url));
    }
}
