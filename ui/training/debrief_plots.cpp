#include "ui/training/debrief_plots.h"

#include "ui/theme/widgets.h"
#include "ui/training/debrief_rows.h"

#include <QPainter>

#include <cmath>

namespace watchdeck::training {

namespace {

using Paint = std::function<void(QPainter&, const QRectF&, DebriefPlots::Palette)>;

constexpr double kRowSteps = 6.5;
constexpr std::size_t kMostRows = 60;
constexpr std::size_t kMostAttempts = 30;

class Picture : public QWidget {
public:
    explicit Picture(Paint paint)
        : m_paint(std::move(paint))
    {
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        m_paint(painter, rect(), &Theme::color);
    }

private:
    Paint m_paint;
};

/// By the square root of the time, since most is decided in the first minutes of hours.
struct Scale {
    double left = 0;
    double width = 0;
    Duration end{};

    [[nodiscard]] double x(Duration time) const
    {
        return left + width * std::sqrt(std::clamp(toSeconds(time) / toSeconds(end), 0.0, 1.0));
    }
};

void write(QPainter& painter, const QRectF& place, const QString& text, const QColor& colour,
           Theme::Text font = Theme::Text::Body, Qt::Alignment side = Qt::AlignLeft)
{
    painter.setFont(Theme::font(font));
    painter.setPen(colour);
    painter.drawText(place, static_cast<int>(side | Qt::AlignVCenter),
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, qRound(place.width())));
}

void paintScale(QPainter& painter, const Scale& scale, const QRectF& place,
                DebriefPlots::Palette colour)
{
    const double row = Theme::space(kRowSteps);
    double lastX = -1e9;
    for (const Duration time : std::initializer_list<Duration>{
             0s, 15s, 1min, 2min, 5min, 10min, 20min, 30min, 1h, 2h, 3h, 6h, 12h, 24h, 48h}) {
        if (const double x = scale.x(time); time <= scale.end && x - lastX > Theme::space(11)) {
            painter.setPen(colour("border"));
            painter.drawLine(QLineF(x, place.top(), x, place.bottom() - row));
            write(painter, {x - 2 * row, place.bottom() - row, 4 * row, row},
                  time == 0s ? "0" : toQt(formatSpan(time)), colour("faint"), Theme::Text::Small,
                  Qt::AlignHCenter);
            lastX = x;
        }
    }
}

/// Truth is a diamond, an alert a triangle, and what the trainee did a dot.
void paintHappenings(QPainter& painter, const Scale& scale, double y, const Debrief& debrief,
                     Happening::Kind kind, DebriefPlots::Palette colour)
{
    const double r = Theme::space(1.1);
    painter.setPen(Qt::NoPen);
    painter.setBrush(
        colour(std::array{"simulation", "warning", "accent"}.at(static_cast<std::size_t>(kind))));
    for (const Happening& each : debrief.timeline) {
        const double x = scale.x(each.at);
        if (each.kind != kind || each.at < 0s) {
            continue;
        }
        if (kind == Happening::Kind::Truth) {
            painter.drawPolygon(QPolygonF({{x, y - r}, {x + r, y}, {x, y + r}, {x - r, y}}));
        } else if (kind == Happening::Kind::Alert) {
            painter.drawPolygon(QPolygonF({{x, y - r}, {x + r, y + r}, {x - r, y + r}}));
        } else {
            painter.drawEllipse(QPointF(x, y), 0.7 * r, 0.7 * r);
        }
    }
}

void paintBar(QPainter& painter, const Scale& scale, double y, const Debrief::Mark& mark,
              Duration played, DebriefPlots::Palette colour)
{
    const QColor tone = colour(DebriefRows::colourOf(mark.verdict));
    const double from = scale.x(mark.from.value_or(0s));
    const double to = scale.x(mark.done.value_or(played));
    painter.setPen(mark.done ? QPen(tone, Theme::space(1.5), Qt::SolidLine, Qt::RoundCap)
                             : QPen(tone, Theme::space(0.4), Qt::DotLine));
    painter.drawLine(QLineF(from, y, std::max(to, from + 1), y));
    if (mark.due && *mark.due <= scale.end) {
        painter.setPen(QPen(colour("text"), Theme::space(0.5)));
        const double x = scale.x(*mark.due);
        painter.drawLine(QLineF(x, y - Theme::space(2), x, y + Theme::space(2)));
    }
}

/// The result and the aim, as bare figures where it has them.
QString briefly(const Debrief::Mark& mark)
{
    QString result = toQt(mark.result);
    QString aim = toQt(mark.target);
    const QString within = toQt(say("within {}", ""));
    if (mark.from && mark.due) {
        result = mark.done ? toQt(formatDuration(*mark.done - *mark.from)) : result;
        aim = toQt(formatDuration(*mark.due - *mark.from));
    } else if (aim.contains(within)) {
        aim.remove(within);
    } else {
        return result;
    }
    return DebriefPlots::tr("%1; aim %2").arg(result, aim);
}

} // namespace

int DebriefPlots::heightOfObjectives(const Debrief& debrief)
{
    return Theme::space(kRowSteps) *
           static_cast<int>(std::min(debrief.marks.size(), kMostRows) + 4);
}

void DebriefPlots::paintObjectives(QPainter& painter, const QRectF& place, const Debrief& debrief,
                                   Palette colour)
{
    painter.setRenderHint(QPainter::Antialiasing);
    const double row = Theme::space(kRowSteps);
    const double names = 0.34 * place.width();
    const double results = 0.25 * place.width();
    const double gap = Theme::space(4);
    Scale scale{place.left() + names + gap, place.width() - names - results - 2 * gap,
                std::max<Duration>(debrief.played, 1min)};
    paintScale(painter, scale, place, colour);
    QRectF line(place.left(), place.top(), names, row);
    for (const auto& [kind, name] : {std::pair{Happening::Kind::Truth, tr("What truly happened")},
                                     {Happening::Kind::Alert, tr("Alerts and reports")},
                                     {Happening::Kind::Action, tr("What the trainee did")}}) {
        write(painter, line, name, colour("faint"));
        paintHappenings(painter, scale, line.center().y(), debrief, kind, colour);
        line.translate(0, row);
    }
    for (const Debrief::Mark& mark :
         std::span(debrief.marks).first(std::min(debrief.marks.size(), kMostRows))) {
        painter.setPen(colour("border"));
        painter.drawLine(QLineF(place.left(), line.top(), place.right(), line.top()));
        write(painter, line, toQt(mark.objective), colour("text"));
        if (mark.from) {
            paintBar(painter, scale, line.center().y(), mark, debrief.played, colour);
        }
        const double word = Theme::space(17);
        const QRectF result(place.right() - results, line.top(), results, row);
        write(painter, result, DebriefRows::verdict(mark.verdict),
              colour(DebriefRows::colourOf(mark.verdict)), Theme::Text::Strong);
        write(painter, result.adjusted(word, 0, 0, 0), briefly(mark), colour("text"),
              Theme::Text::Small);
        line.translate(0, row);
    }
}

int DebriefPlots::heightOfProgress()
{
    return Theme::space(28);
}

void DebriefPlots::paintProgress(QPainter& painter, const QRectF& place,
                                 const std::vector<Attempt>& attempts, Palette colour)
{
    std::vector<const Debrief*> scored;
    for (const Attempt& attempt : attempts) {
        if (attempt.isFinished && attempt.debrief.score) {
            scored.push_back(&attempt.debrief);
        }
    }
    if (scored.empty()) {
        return;
    }
    scored.erase(scored.begin(), scored.end() - static_cast<std::ptrdiff_t>(
                                                    std::min(scored.size(), kMostAttempts)));
    const double row = Theme::space(5);
    const QRectF field = place.adjusted(0, row, -Theme::space(16), -1);
    const auto yOf = [&](int score) { return field.bottom() - field.height() * score / 100; };
    const double each =
        std::min<double>(Theme::space(12), field.width() / static_cast<double>(scored.size()));
    const double passY = yOf(scored.back()->passMark);
    painter.setPen(QPen(colour("faint"), 1, Qt::DashLine));
    painter.drawLine(QLineF(field.left(), passY, field.right(), passY));
    write(painter, {field.right() + Theme::space(1.5), passY - row / 2, 3 * row, row},
          tr("pass %1").arg(scored.back()->passMark), colour("faint"), Theme::Text::Small);
    painter.setPen(colour("border"));
    painter.drawLine(QLineF(field.bottomLeft(), field.bottomRight()));
    for (double x = field.left(); const Debrief* debrief : scored) {
        const double top = std::min(yOf(*debrief->score), field.bottom() - 2);
        painter.fillRect(
            QRectF(QPointF(x + 0.15 * each, top), QPointF(x + 0.85 * each, field.bottom())),
            colour(debrief->isPassed() ? "good" : "warning"));
        write(painter, {x - each, top - row, 3 * each, row}, QString::number(*debrief->score),
              colour("text"), Theme::Text::Small, Qt::AlignHCenter);
        x += each;
    }
}

QWidget* DebriefPlots::widget(const QString& name, int height, Paint paint)
{
    auto* picture = new Picture(std::move(paint));
    picture->setAccessibleName(name);
    picture->setFixedHeight(height);
    return picture;
}

} // namespace watchdeck::training
