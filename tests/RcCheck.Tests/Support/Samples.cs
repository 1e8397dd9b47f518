namespace RcCheck.Tests;

internal static partial class Samples
{
    /// <summary>
    /// A sound simple beam under the 1921 text. Worked apart from the product:
    /// w = 900 plf, l = 12 ft, M = 16.2 kip-ft, d = 21.56 in, jd = 18.94 in,
    /// fs = 5,689 psi.
    /// </summary>
    public const string Beam = """
        format: 1
        project: {name: One beam}
        codes: [jc-1921]
        building: {fire: fire-resistive}
        materials:
          concrete:
            C: {strength: 2000 psi, aggregate: trap, max_aggregate: 1 in}
          steel:
            S: {type: billet, grade: structural, surface: plain}
        defaults: {concrete: C, steel: S}
        members:
          B1:
            kind: beam
            sheet: S-201
            width: 12 in
            depth: 24 in
            cover: 2 in
            bottom: 3 x 7/8 in round
            span: 12 ft
            support: simple
            support_width: 12 in
            loads: {dead: 200 plf, live: 400 plf}

        """;

    public const string FireCover = "jc-1921/67/fire-cover";

    public static string ThinCover { get; } = Beam.Replace("cover: 2 in", "cover: 1 1/2 in");

    /// <summary>A file with some fields set, or removed where the value is null. A value is YAML.</summary>
    public static string With(this string yaml, params (string Path, string Value)[] changes)
    {
        var tree = YamlTree.Read<object>(yaml);
        foreach (var (path, value) in changes)
        {
            YamlTree.Set(tree, path, value is null ? null : YamlTree.Read<object>(value));
        }

        return YamlTree.Write(tree);
    }

    public static byte[] Bytes(this string text) => System.Text.Encoding.UTF8.GetBytes(text);
}
