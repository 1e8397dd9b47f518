using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using RcCheck.Cli.Service;
using RcCheck.Engine;
using RcCheck.Model;

namespace RcCheck.Tests.Service;

/// <summary>A rule that waits to be let go holds a check open, and a clock is run out by hand, so no test depends on speed.</summary>
public sealed class LimitTests : IDisposable
{
    private readonly HeldRule held = new();
    private readonly HandClock clock = new();
    private readonly Departures departures = new();

    public void Dispose() => held.Release();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_body_is_taken_up_to_the_limit_and_no_further(bool chunked)
    {
        var limit = Samples.Beam.Length;
        await using var service = await RunningService.StartAsync(settings => settings.MaxBodyBytes = limit);
        (await service.PostAsync("/v1/checks", Samples.Beam)).EnsureSuccessStatusCode();
        service.Client.DefaultRequestHeaders.TransferEncodingChunked = chunked;

        await (await service.PostAsync("/v1/checks", Samples.Beam + "\n"))
            .ProblemAsync(HttpStatusCode.RequestEntityTooLarge, $"{limit} bytes");
        await (await service.PostAsync("/v1/checks", ("building", "b.yaml", Samples.Beam)))
            .ProblemAsync(HttpStatusCode.RequestEntityTooLarge, "limit");
    }

    [Fact]
    public async Task A_busy_service_refuses_more_checks_but_still_says_that_it_is_up()
    {
        await using var service = await StartAsync(settings => (settings.MaxChecks, settings.MaxWaiting) = (1, 0));
        var first = service.PostAsync("/v1/checks", Samples.Beam);
        await held.Entered;

        var second = await service.PostAsync("/v1/ratings", Samples.Beam);
        var third = await service.PostAsync("/v1/loads", Samples.Beam);
        var health = await service.Client.GetAsync("/healthz");
        held.Release();

        await second.ProblemAsync(HttpStatusCode.TooManyRequests, "busy");
        await third.ProblemAsync(HttpStatusCode.TooManyRequests, "busy");
        Assert.NotNull(second.Headers.RetryAfter);
        Assert.Equal((HttpStatusCode.OK, "pass"), (health.StatusCode, (await first).Verdict()));
        Assert.Equal("pass", (await service.PostAsync("/v1/checks", Samples.Beam)).Verdict());
    }

    [Fact]
    public async Task A_check_waits_its_turn_while_there_is_room_to_wait()
    {
        await using var service = await StartAsync(settings => (settings.MaxChecks, settings.MaxWaiting) = (1, 1));
        var first = service.PostAsync("/v1/checks", Samples.Beam);
        await held.Entered;

        Task<HttpResponseMessage>[] others = [service.PostAsync("/v1/checks", Samples.Beam), service.PostAsync("/v1/checks", Samples.Beam)];
        await Task.WhenAny(others);
        held.Release();

        Assert.Equal([200, 200, 429], (await Task.WhenAll([first, .. others])).Select(response => (int)response.StatusCode).Order());
    }

    [Fact]
    public async Task A_check_is_stopped_when_its_time_runs_out()
    {
        await using var service = await StartAsync(settings => settings.MaxSeconds = 45);
        var response = service.PostAsync("/v1/checks", ManyBeams());
        await held.Entered;

        Assert.Equal(TimeSpan.FromSeconds(45), clock.RunOut());
        held.Release();

        await (await response).ProblemAsync(HttpStatusCode.ServiceUnavailable, "limit of 45 seconds");
        Assert.InRange(held.Calls, 1, 10);
    }

    [Fact]
    public async Task A_check_is_dropped_when_its_client_leaves()
    {
        await using var service = await StartAsync();
        var response = service.PostAsync("/v1/checks", ManyBeams());
        await held.Entered;

        service.Client.CancelPendingRequests();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => response);
        await departures.First;
        held.Release();
        service.Stop();

        Assert.Equal(0, await service.Exit);
        Assert.InRange(held.Calls, 1, 10);
        Assert.DoesNotContain("fault", service.Said);
    }

    [Fact]
    public async Task Stopping_finishes_the_checks_that_are_running()
    {
        await using var service = await StartAsync();
        var response = service.PostAsync("/v1/checks", ManyBeams());
        await held.Entered;

        service.Stop();
        await UntilItTakesNoMoreAsync(service).WaitAsync(RunningService.Patience);
        Assert.False(service.Exit.IsCompleted);
        held.Release();

        Assert.Equal(("pass", 0, 100), ((await response).Verdict(), await service.Exit, held.Calls));
    }

    [Fact]
    public async Task A_limit_that_makes_no_sense_stops_the_start()
    {
        await using var service = await RunningService.StartAsync(settings => settings.MaxChecks = 0);

        Assert.Equal((false, 2), (service.IsListening, await service.Exit));
        Assert.Contains("MaxChecks must be at least 1", service.Said);
    }

    private static string ManyBeams() =>
        Samples.Beam.Replace("  B1:", "  B1: &beam") + string.Concat(Enumerable.Range(2, 99).Select(n => $"  B{n}: *beam\n"));

    private static async Task UntilItTakesNoMoreAsync(RunningService service)
    {
        while (await Xunit.Record.ExceptionAsync(() => service.Client.GetAsync("/healthz")) is null)
        {
            await Task.Yield();
        }
    }

    private Task<RunningService> StartAsync(Action<ServiceSettings> settings = null) =>
        RunningService.StartAsync(settings, services => services
            .AddSingleton(new Checker(new([new(Check.Catalog.Find("jc-1921").Code, [held])])))
            .AddSingleton<TimeProvider>(clock)
            .AddSingleton<IStartupFilter>(departures));

    private sealed class HeldRule() : Rule<Beam>("jc-1921/67/held", "It waits to be let go.")
    {
        private readonly TaskCompletionSource entered = new(TaskCreationOptions.RunContinuationsAsynchronously), released = new();
        private int calls;

        public Task Entered => entered.Task.WaitAsync(RunningService.Patience);

        public int Calls => calls;

        public void Release() => released.TrySetResult();

        protected override Outcome Check(Beam subject)
        {
            Interlocked.Increment(ref calls);
            entered.TrySetResult();
            released.Task.Wait(RunningService.Patience);
            return Outcomes.Met("Let go.");
        }
    }

    private sealed class HandClock : TimeProvider
    {
        private Func<TimeSpan> runOut;

        /// <summary>Fires the latest timer, and gives the time that it was set for.</summary>
        public TimeSpan RunOut() => runOut();

        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
        {
            runOut = () =>
            {
                callback(state);
                return dueTime;
            };
            return base.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, period);
        }
    }

    /// <summary>Tells when the server has seen a client leave. Callbacks run last first, so the service's own has run by then.</summary>
    private sealed class Departures : IStartupFilter
    {
        private readonly TaskCompletionSource first = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Task First => first.Task.WaitAsync(RunningService.Patience);

        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app => next(app.Use((context, rest) =>
        {
            context.RequestAborted.Register(() => first.TrySetResult());
            return rest(context);
        }));
    }
}
