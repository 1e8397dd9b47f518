using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The maximum forces in one span of a run, by elastic analysis with live load on every pattern of spans.</summary>
/// <param name="span">The span.</param>
/// <param name="force">Gives one force from its envelope.</param>
internal sealed class ElasticForces(LoadedSpan span, Func<Measure, Func<SpanEnvelope, double>, Quantity> force)
{
    public Quantity Positive => force(Measure.Moment, envelope => envelope.Positive);

    /// <summary>The larger of the negative moments at the two supports.</summary>
    public Quantity Negative => force(Measure.Moment, envelope => envelope.Negative);

    public Quantity NegativeAtMidspan => force(Measure.Moment, envelope => envelope.NegativeAtMidspan);

    /// <summary>The larger of the shears at the two ends.</summary>
    public Quantity Shear => force(Measure.Force, envelope => envelope.Shear);

    /// <summary>The maximum shear within the length that has positive moment.</summary>
    public Quantity ShearUnderPositiveMoment => force(Measure.Force, envelope => envelope.ShearUnderPositiveMoment);

    /// <summary>The maximum positive moment with no credit for continuity, by the frame analysis.</summary>
    public Quantity Simple => force(Measure.Moment, envelope => envelope.Simple);

    public Quantity SimpleShear => force(Measure.Force, envelope => envelope.SimpleShear);

    /// <summary>The maximum force with which the first end lifts from its support. It is below zero where it always bears.</summary>
    public Quantity LiftAtStart => force(Measure.Force, envelope => envelope.Lifts.Start);

    public Quantity LiftAtEnd => force(Measure.Force, envelope => envelope.Lifts.End);

    /// <summary>Null where the frame analysis gives the shear all along the span.</summary>
    public EndShears? EndShears => span.IsAnalyzed ? null : EndShears.Of(span, force);
}
