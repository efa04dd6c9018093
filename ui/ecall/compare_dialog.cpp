#include "ui/ecall/compare_dialog.h"

#include "core/watch/ecall/commands.h"
#include "core/watch/ecall/ecalls.h"
#include "core/watch/ecall/matching.h"
#include "core/watch/ecall/wording.h"
#include "ui/desk/desk.h"
#include "ui/ecall/calls.h"
#include "ui/ecall/ecall_words.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QPushButton>

namespace watchdeck {

using namespace ecall;

namespace {

struct Line {
    QString name;
    QString value;
    bool identifies = true; ///< One vehicle in one crash would give the same twice.
};

std::vector<Line> linesOf(const Session& session, Time now)
{
    const Evidence& known = session.known;
    const auto occupants = known.msd ? known.msd->occupantCount() : std::nullopt;
    const auto incident = known.incidentAt();
    return {{{}, EcallWords::name(session), false},
            {CompareDialog::tr("Vehicle"), known.msd ? toQt(vehicleWords(known)) : QString()},
            {CompareDialog::tr("VIN"), toQt(known.vin())},
            {CompareDialog::tr("Energy"), toQt(propulsionWords(known))},
            {CompareDialog::tr("Occupants"), occupants ? QString::number(*occupants) : QString()},
            {CompareDialog::tr("Incident"), incident ? dateTimeText(*incident) : QString()},
            {CompareDialog::tr("Position"),
             known.position ? toQt(formatPosition(*known.position)) : QString()},
            {CompareDialog::tr("Number"), toQt(known.number)},
            {CompareDialog::tr("IMEI"), toQt(known.imei)},
            {CompareDialog::tr("First call"), clockText(session.openedAt), false},
            {CompareDialog::tr("Now"), EcallWords::status(session, now), false},
            {CompareDialog::tr("Help sent"),
             session.dispatches.empty() ? QString() : toQt(session.dispatches.front().to), false}};
}

QString verdictOn(const Ecalls& ecalls, const Session& one, const Session& other)
{
    QStringList sentences;
    for (const Doubt& doubt : ecalls.doubtsAbout(one)) {
        if (doubt.session == other.id) {
            sentences << CompareDialog::tr("In doubt: %1.").arg(toQt(doubt.reason));
        }
    }
    if (one.known.position && other.known.position) {
        const double metres = rangeBearing(*one.known.position, *other.known.position).rangeM;
        sentences
            << (metres < 1000
                    ? CompareDialog::tr("They are %1 m apart.").arg(qRound(metres))
                    : CompareDialog::tr("They are %1 km apart.").arg(metres / 1000, 0, 'f', 1));
    }
    return sentences.join(' ');
}

} // namespace

CompareDialog::CompareDialog(Desk& desk, int session, QWidget* parent)
    : FormDialog(parent, tr("One vehicle, or two?"),
                 tr("Merged, they are one session with one dispatch. Two vehicles of one pile-up "
                    "should stay two."),
                 canHandleCalls(desk) ? tr("Merge") : QString())
    , m_desk(desk)
    , m_session(session)
    , m_other(new QComboBox)
    , m_verdict(makeParagraph({}, Theme::Text::Strong))
    , m_grid(new QGridLayout)
    , m_despite(new QCheckBox(tr("Their data show two vehicles. I am sure that it is one")))
{
    desk.select({.ecall = session});
    const Ecalls& ecalls = desk.picture().ecalls();
    std::vector<SessionId> others(ecalls.open().rbegin(), ecalls.open().rend());
    std::erase(others, session);
    if (const Session* one = ecalls.find(session)) {
        auto next = others.begin();
        for (const Doubt& doubt : ecalls.doubtsAbout(*one)) {
            if (const auto found = std::ranges::find(others, doubt.session);
                found != others.end()) {
                std::iter_swap(next++, found);
            }
        }
    }
    for (const SessionId id : others) {
        m_other->addItem(EcallWords::title(*ecalls.find(id)), id);
    }
    m_other->setAccessibleName(tr("Compare with"));
    m_grid->setHorizontalSpacing(Theme::space(4));
    m_grid->setVerticalSpacing(Theme::space(1));
    form().addRow(tr("Compare with"), m_other);
    form().addRow(m_grid);
    form().addRow(m_verdict);
    form().addRow(m_despite);
    QPushButton* apart = makeButton(tr("Keep apart"), [this] {
        m_desk.send(KeepApart{{m_session, m_other->currentData().toInt()}});
        reject();
    });
    apart->setAutoDefault(false);
    apart->setEnabled(canHandleCalls(desk));
    form().addRow(makeRow({apart}));
    onSubmit([this](const Done& done) {
        m_desk.send(Merge{{m_session, m_other->currentData().toInt()}, m_despite->isChecked()},
                    done);
    });
    connect(m_other, &QComboBox::currentIndexChanged, this, [this] {
        m_despite->setChecked(false);
        refresh();
    });
    connect(&desk, &Desk::ticked, this, [this] { refresh(); });
    refresh();
}

void CompareDialog::setCell(int row, int column, const QString& text, bool differs)
{
    if (m_grid->itemAtPosition(row, column) == nullptr) {
        QLabel* label = column == 0
                            ? makeFaintLabel({})
                            : makeParagraph({}, row == 0 ? Theme::Text::Strong : Theme::Text::Body);
        if (column > 0) {
            label->setFixedWidth(Theme::space(54));
        }
        m_grid->addWidget(label, row, column, Qt::AlignTop);
    }
    auto* label = static_cast<QLabel*>(m_grid->itemAtPosition(row, column)->widget());
    label->setText(differs ? "≠ " + text : text);
    setStyleValue(label, "error", differs);
}

void CompareDialog::refresh()
{
    const Ecalls& ecalls = m_desk.picture().ecalls();
    const Session* one = ecalls.find(m_session);
    const Session* other = ecalls.find(m_other->currentData().toInt());
    if (one == nullptr || other == nullptr) {
        return;
    }
    const std::vector<Line> left = linesOf(*one, m_desk.now());
    const std::vector<Line> right = linesOf(*other, m_desk.now());
    for (std::size_t index = 0; index < left.size(); ++index) {
        const int row = static_cast<int>(index);
        const QString& first = left[index].value;
        const QString& second = right[index].value;
        setCell(row, 0, left[index].name);
        setCell(row, 1, first.isEmpty() ? dash() : first);
        setCell(row, 2, second.isEmpty() ? dash() : second,
                left[index].identifies && !first.isEmpty() && !second.isEmpty() && first != second);
    }
    m_despite->setVisible(!clashOf(one->known, other->known).empty());
    m_verdict->setText(verdictOn(ecalls, *one, *other));
}

} // namespace watchdeck
