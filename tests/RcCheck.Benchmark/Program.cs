using RcCheck.Benchmark;

if (args is not [var program, var empty, var example, var folder])
{
    Console.Error.WriteLine("usage: RcCheck.Benchmark RCCHECK EMPTY-PROGRAM EXAMPLE.yaml WORK-FOLDER");
    return 2;
}

const int Seed = 1921;
(string Name, string Yaml, int Runs)[] works =
[
    ("100 beams", Buildings.Beams(100, Seed), 21),
    ("10,000 beams", Buildings.Beams(10_000, Seed), 9),
    ("100,000 beams", Buildings.Beams(100_000, Seed), 3),
    ("10-story frame", Buildings.Tower(10, 6, Seed), 9),
    ("40-story frame", Buildings.Tower(40, 15, Seed), 1),
];
Console.WriteLine("| Work | Median | Empty program | Ratio | Peak memory |\n|---|---|---|---|---|");
foreach (var (index, (name, yaml, runs)) in works.Index())
{
    var path = Path.Join(folder, $"work-{index + 1}.yaml");
    File.WriteAllText(path, yaml);
    var memory = Processes.PeakMemory(program, "check", path);

    // The two programs take turns, so that a change in the machine's speed falls on both.
    var pairs = Enumerable.Range(0, runs)
        .Select(_ => (Empty: Processes.Time(empty), Check: Processes.Time(program, "check", path))).ToList();
    var (baseline, time) = (Processes.Median(pairs.Select(pair => pair.Empty)), Processes.Median(pairs.Select(pair => pair.Check)));
    Console.WriteLine($"| {name} | {time:N0} ms | {baseline:N0} ms | {time / baseline:N1} | {memory:N0} MB |");
}

Console.WriteLine(await WarmService.MeasureAsync(program, example));
return 0;
