package dev.batten.surface.internal.loft;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.numeric.Vec;
import dev.batten.internal.text.Message;
import dev.batten.param.Curve;
import dev.batten.param.Parametrization;
import dev.batten.param.Parametrizations;
import dev.batten.spline.Span;
import dev.batten.strategy.End;
import dev.batten.surface.internal.Blend;
import dev.batten.surface.internal.BlendedSkin;
import dev.batten.surface.internal.Box;
import dev.batten.surface.internal.LoftMethod;
import dev.batten.surface.internal.NetSkin;
import dev.batten.surface.internal.Skin;
import dev.batten.surface.internal.form.SurfaceForm;
import dev.batten.surface.internal.hull.HalfBreadths;
import dev.batten.surface.internal.hull.Hull;
import dev.batten.surface.internal.loft.LoftPlan.Steps;
import dev.batten.surface.internal.mesh.Mirror;
import dev.batten.surface.internal.net.Netting;
import dev.batten.surface.internal.net.Netting.Demand;
import dev.batten.surface.internal.net.Netting.Subject;
import dev.batten.surface.internal.survey.Frames;
import dev.batten.surface.internal.survey.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of a loft: check the sections, match them, fit each, then join them by the method. */
public final class Lofting {
    /** The default tolerance, as a share of the body's size. */
    private static final double TOLERANCE = 1e-3;

    /** Points nearer than this share of the body's size are the same. */
    private static final double NEGLIGIBLE = 1e-12;

    /**
     * The outcome.
     *
     * @param skin the surface
     * @param tolerance the one that applied
     * @param deviations how far it passes from each section
     * @param notes the remarks on each section
     * @param method the one that was used
     * @param reason why {@code auto} took {@code net}, if it did
     * @param survey that of the surface, if one was made
     */
    public record Result(
            Skin skin,
            double tolerance,
            List<Double> deviations,
            List<List<Diagnostic>> notes,
            LoftMethod method,
            @Nullable Diagnostic reason,
            @Nullable Survey survey) {}

    private final LoftPlan plan;
    private final List<SectionData> sections;
    private final boolean heights;
    private final boolean periodic;
    private final Box box;
    private final double size;
    private final double tolerance;

    /** One for each station; round a ring, the last is the first again. */
    private final List<Outline> outlines = new ArrayList<>();

    private final List<Curve> curves = new ArrayList<>();

    /** The directions of the box that bounds the surface between two sections. */
    private Vec[] axes = Vec.axes();

    public Lofting(LoftPlan plan, List<SectionData> sections) {
        if (sections.isEmpty()) {
            throw Message.of("too-few-points", "there are no sections")
                    .remedy("give at least two")
                    .refusal();
        }
        if (sections.size() == 1) {
            throw new SectionFault(
                    0, Message.of("too-few-points", "it is the only section").remedy("give at least two"));
        }
        this.plan = plan;
        this.sections = sections;
        heights = sections.get(0).isHeights();
        periodic = plan.first().kind() == End.Kind.PERIODIC;
        box = sections.stream()
                .map(section -> Box.of(section.all()))
                .reduce(Box::and)
                .orElseThrow();
        size = heights ? box.high().z() - box.low().z() : box.size();
        tolerance = plan.tolerance().orElse(TOLERANCE * size);
        if (!(size < Double.MAX_VALUE / 0x1p64)) {
            throw Message.of("overflow", "the sections span %s, which is too far", size)
                    .remedy("scale them")
                    .refusal();
        }
        for (int i = 0; i < sections.size(); i++) {
            SectionData section = sections.get(i);
            if (section.isHeights() != heights) {
                throw new SectionFault(
                        i,
                        Message.of("unlike-parts", "lines of a height field are mixed with other sections")
                                .remedy("give one kind"));
            }
            outlines.add(new Outline(i, section, Box.of(section.all()).size() <= NEGLIGIBLE * size));
        }
    }

    public Result fit() {
        boolean auto = plan.method() == LoftMethod.AUTO;
        if (!plan.method().blends() && sections.stream().allMatch(SectionData::isStation)) {
            return offsets(auto ? MethodChoice.OFFSETS : null);
        }
        BlendedSkin slack = heights ? heightField() : body();
        if (plan.limited() && plan.method().blends()) {
            SurfaceForm.checkExact(slack);
        }
        if (plan.method() == LoftMethod.NET) {
            return net(slack, heights ? Subject.HEIGHTS : Subject.BODY, null);
        }
        if (auto
                && Frames.commonNormal(sections.stream().map(SectionData::all).toArray(Vec[][]::new))
                        .isEmpty()) {
            return net(slack, Subject.BODY, MethodChoice.NOT_PARALLEL);
        }
        double[] tensions = slack.blend().scheme() == LoftMethod.TENSION
                ? new Bulges(slack, axes, tolerance).tensions()
                : Misses.tensions(slack, outlines, tolerance);
        BlendedSkin skin =
                new BlendedSkin(slack.blend().withTensions(tensions), slack.curves(), slack.ring(), slack.flipped());
        Survey survey = auto ? new Survey(skin) : null;
        Optional<Message> wrong =
                Optional.ofNullable(survey).flatMap(found -> MethodChoice.against(found, tolerance, box, mirror()));
        if (wrong.isPresent()) {
            return net(slack, heights ? Subject.HEIGHTS : Subject.BODY, wrong.get());
        }
        List<Double> deviations = Arrays.stream(Misses.deviations(skin, outlines), 0, sections.size())
                .boxed()
                .toList();
        return new Result(
                skin, tolerance, deviations, notes(), auto ? LoftMethod.TENSION : plan.method(), null, survey);
    }

    private List<List<Diagnostic>> notes() {
        return outlines.stream().limit(sections.size()).map(o -> o.notes).toList();
    }

    /** Gives the axis of the mirror plane; -1 if there is none, or the sections are not half a body. */
    private int mirror() {
        int axis = plan.mirror();
        return axis >= 0
                        && Mirror.isHalf(
                                new Span(box.low().get(axis), box.high().get(axis)))
                ? axis
                : -1;
    }

    private Result offsets(@Nullable Diagnostic reason) {
        boolean plain = !periodic && plan.u() == Steps.AUTOMATIC && plan.w() == Steps.AUTOMATIC;
        Optional<HalfBreadths> table = SectionData.table(sections).filter(found -> plain);
        Optional<Hull> hull = table.flatMap(Hull::of);
        if (hull.isEmpty()) {
            outlines.get(0)
                    .notes
                    .add(Message.of(
                            "keel-in-steps",
                            "the keel and stem follow the nearest waterlines, since %s",
                            table.isPresent()
                                    ? "a waterline is in two parts, or closes at the deck"
                                    : "the stations have corners or settings of their own"));
            return net(body(), Subject.OFFSETS, reason);
        }
        // With u rising from the keel, S_w x S_u points inward if x rises with w.
        boolean flipped = table.orElseThrow().rises();
        Hull.Faired faired = hull.get().fair(tolerance, (w, ribs) -> skin(w, ribs, false, flipped));
        for (int i = 0; i < sections.size(); i++) {
            Misses.remark(outlines.get(i), faired.deviations().get(i), tolerance);
        }
        return new Result(faired.skin(), tolerance, faired.deviations(), notes(), LoftMethod.NET, reason, null);
    }

    private Result net(BlendedSkin slack, Subject subject, @Nullable Diagnostic reason) {
        int axis = subject == Subject.OFFSETS ? 1 : mirror();
        Box room = axis < 0 ? Box.ALL : box.side(axis);
        List<Demand> demands = outlines.stream()
                .map(o -> new Demand(
                        o.places(),
                        IntStream.range(0, o.section.size())
                                .mapToDouble(j -> o.section.tolerance(j, tolerance))
                                .toArray(),
                        subject == Subject.OFFSETS ? Box.of(o.section.all()) : room))
                .toList();
        NetSkin skin = new Netting(slack, subject, demands).skin(tolerance, room);
        List<Double> deviations = IntStream.range(0, sections.size())
                .mapToObj(i -> Misses.deviation(skin, i, outlines.get(i), tolerance))
                .toList();
        return new Result(skin, tolerance, deviations, notes(), LoftMethod.NET, reason, null);
    }

    private BlendedSkin heightField() {

        double[] w = sections.stream().mapToDouble(s -> s.at(0).x()).toArray();
        for (Outline line : outlines) {
            int i = line.index;
            if (i > 0 && !(w[i] > w[i - 1] && Double.isFinite(w[i] - w[0]))) {
                throw new SectionFault(
                        i,
                        Message.of("x-not-rising", "its w = %s is out of order after %s", w[i], w[i - 1])
                                .remedy("list the lines by rising w"));
            }
            curves.add(line.curve(plan.family(), false));
            Span own = curves.get(i).domain();
            Span all = curves.get(0).domain();
            if (!own.equals(all)) {
                throw new SectionFault(
                        i,
                        Message.of(
                                        "unlike-parts",
                                        "its u runs from %s to %s, and the first line's from %s to %s",
                                        own.from(),
                                        own.to(),
                                        all.from(),
                                        all.to())
                                .remedy("give all the same range"));
            }
        }
        int n = w.length - 1;
        if (periodic && !(n >= 2 && repeatsFirst(1))) {
            throw new SectionFault(
                    n,
                    Message.of(
                                    "invalid-setting",
                                    "periodic ends need three lines or more, the last with the first's u and heights")
                            .remedy("repeat it")
                            .option("ends"));
        }
        return skin(w, curves, false, false);
    }

    /** Tells whether the last section is the first again, in the coordinates from some axis on. */
    private boolean repeatsFirst(int fromAxis) {
        SectionData first = sections.get(0);
        SectionData last = sections.get(sections.size() - 1);
        return first.size() == last.size()
                && IntStream.range(0, first.size()).allMatch(j -> {
                    Vec gap = first.at(j).minus(last.at(j));
                    return Arrays.stream(gap.toArray(3), fromAxis, 3).allMatch(v -> Math.abs(v) <= NEGLIGIBLE * size);
                });
    }

    private BlendedSkin body() {
        if (periodic && repeatsFirst(0)) {
            outlines.remove(outlines.size() - 1);
        }
        if (periodic && outlines.size() < 3) {
            throw new SectionFault(
                    sections.size() - 1,
                    Message.of("too-few-points", "a ring needs three different sections")
                            .remedy("add more")
                            .option("ends"));
        }
        List<Outline> shaped = outlines.stream().filter(o -> !o.isPoint()).toList();
        if (shaped.isEmpty()) {
            throw new SectionFault(
                    0,
                    Message.of("too-few-points", "it is a point, as all the others are")
                            .remedy("give at least one with more points"));
        }
        boolean closed = shaped.get(0).isClosed();
        for (Outline outline : shaped) {
            if (outline.isClosed() != closed) {
                throw new SectionFault(
                        outline.index,
                        Message.of("unlike-parts", "open and closed sections are mixed")
                                .remedy("give one kind"));
            }
        }
        match(shaped, closed);

        outlines.forEach(outline -> curves.add(outline.curve(plan.family(), closed)));
        if (periodic) {
            outlines.add(outlines.get(0));
            curves.add(curves.get(0));
        }
        Stations stations = new Stations(outlines, size);
        axes = stations.axes();
        double[] w = plan.w() == Steps.AVERAGED
                ? stations.averaged(rule(plan.w()))
                : plan.w() == Steps.CHORD_LENGTH || periodic ? stations.byLength() : stations.automatic();
        return skin(w, curves, periodic, stations.facesInward());
    }

    private static Parametrization rule(Steps spacing) {
        return Parametrizations.installed().named(spacing == Steps.AVERAGED ? "shape-preserving" : "chord");
    }

    /** Chooses the u of every point. */
    private void match(List<Outline> shaped, boolean closed) {
        shaped.forEach(o -> o.parametrize(rule(Steps.CHORD_LENGTH), plan.u() == Steps.AUTOMATIC));
        boolean movable = plan.aligned() && closed;
        if (plan.aligned()) {
            Alignment.direct(shaped);
        }
        if (movable) {
            Alignment.start(shaped, periodic);
        }
        if (plan.u() == Steps.AVERAGED) {
            for (Outline outline : shaped) {
                if (movable) {
                    outline.rotate(nearestToStart(outline.knots()));
                }
                outline.parametrize(rule(plan.u()), false);
            }
            average(shaped);
            if (movable) {
                Alignment.start(shaped, periodic);
            }
        }
        Creases.pin(shaped);
    }

    private static int nearestToStart(double[] knots) {
        return IntStream.range(0, knots.length - 1)
                .reduce((a, b) ->
                        Math.abs(Math.IEEEremainder(knots[b], 1)) < Math.abs(Math.IEEEremainder(knots[a], 1)) ? b : a)
                .orElseThrow();
    }

    /**
     * Gives each point the mean of all sections' knots at its share of the indices: Algorithm 1 of Kvasov,
     * "Shape-Preserving Parametrization for Spline Interpolation".
     */
    private static void average(List<Outline> shaped) {
        List<double[]> own = shaped.stream().map(Outline::knots).toList();
        for (Outline outline : shaped) {
            int steps = outline.knots().length - 1;
            double[] mean = new double[steps + 1];
            for (double[] knots : own) {
                for (int j = 1; j < steps; j++) {
                    double place = (double) j * (knots.length - 1) / steps;
                    int k = (int) place;
                    mean[j] += (knots[k] + (place - k) * (knots[k + 1] - knots[k])) / own.size();
                }
            }
            mean[steps] = 1;
            outline.setKnots(mean);
        }
    }

    /** Adds the ends, and assembles the surface without tension. */
    private BlendedSkin skin(double[] w, List<Curve> given, boolean ring, boolean flipped) {
        List<Curve> curves = new ArrayList<>(given);
        int n = w.length - 1;
        boolean closed = curves.get(0).isClosed();
        Span domain = closed ? new Span(0, 1) : curves.get(0).domain();
        if (Blend.hasTerm(plan.first().kind())) {
            curves.add(plan.first().term(0, domain, closed, heights));
        }
        if (Blend.hasTerm(plan.last().kind())) {
            curves.add(plan.last().term(n, domain, closed, heights));
        }
        // Every method reproduces the end sections, so between just two there is nothing to approximate.
        LoftMethod scheme = n == 1 || !plan.method().blends() ? LoftMethod.TENSION : plan.method();
        double[] tensions = new double[scheme == LoftMethod.TENSION ? n : n + 1];
        Blend blend = new Blend(
                scheme,
                plan.family(),
                w,
                tensions,
                plan.first().kind(),
                plan.last().kind());
        return new BlendedSkin(blend, curves, ring, flipped);
    }
}
