#include "ui/incident/export_dialog.h"

#include "app/station/incident/case_stretch.h"
#include "core/watch/cases/cases.h"
#include "ui/desk/desk.h"
#include "ui/desk/exports.h"
#include "ui/theme/form_fields.h"
#include "ui/theme/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QPointer>
#include <QProgressBar>
#include <QPushButton>
#include <QThreadPool>

#include <ranges>

namespace watchdeck {

namespace {

/// A choice is a case, or so many hours; with neither it is the whole journal.
constexpr int kCaseRole = Qt::UserRole;
constexpr int kHoursRole = Qt::UserRole + 1;
constexpr int kBarSteps = 1000;
constexpr int kMaxTitleLength = 200;

} // namespace

bool ExportDialog::isOffered(const Desk& desk)
{
    return desk.mode() != Desk::Mode::Replay;
}

ExportDialog::ExportDialog(Desk& desk, QWidget* parent, int caseNumber)
    : FormDialog(parent, tr("Export an incident"),
                 tr("One file with all that was heard, shown and done, and the fleet, fences, "
                    "settings and recordings that go with it, for review or training.") +
                     (desk.mode() == Desk::Mode::Live ? QString() : tr(" It is marked EXERCISE.")),
                 tr("Export"))
    , m_desk(desk)
    , m_what(new QComboBox)
    , m_anonymous(new QCheckBox(tr("Replace names, numbers and identities")))
    , m_file(new QLineEdit)
    , m_step(makeFaintLabel({}))
    , m_bar(new QProgressBar)
{
    addChoices(caseNumber);
    m_from = addLine(form(), tr("From"), {}, tr("the journal's beginning"));
    m_to = addLine(form(), tr("To"), {}, tr("now"));
    for (QLineEdit* time : {m_from, m_to}) {
        time->setToolTip(tr("UTC, as 14:05 or 2026-03-14 14:05"));
    }
    m_title = addLine(form(), tr("Title"), {}, tr("optional"));
    m_title->setMaxLength(kMaxTitleLength);
    form().addRow(tr("Anonymous"), m_anonymous);
    QLabel* limits = makeFaintLabel(tr("Positions and times stay, and so does a name that was\n"
                                       "only ever typed in a text. Recordings are left out."),
                                    Theme::Text::Small);
    limits->setFixedHeight(limits->sizeHint().height());
    form().addRow(QString(), limits);

    m_file->setAccessibleName(tr("File"));
    m_browse = makeButton(tr("Choose…"), [this] {
        Exports::choose(m_desk, this, windowTitle(), plainName(), [this](const QString& path) {
            m_mayReplace = path;
            m_file->setText(path);
        });
    });
    auto* file = new QHBoxLayout;
    file->setSpacing(Theme::space(2));
    file->addWidget(m_file, 1);
    file->addWidget(m_browse);
    form().addRow(tr("File"), file);
    addProgress();

    takeChoice();
    m_what->setFocus();
    connect(m_what, &QComboBox::currentIndexChanged, this, &ExportDialog::takeChoice);
    connect(m_anonymous, &QCheckBox::toggled, this, &ExportDialog::suggestFile);
    onSubmit([this](const Done& done) {
        if (const auto asked = request()) {
            start(*asked, done);
        } else {
            done(fail(asked.error()));
        }
    });
}

ExportDialog::~ExportDialog()
{
    if (m_progress) {
        m_progress->isCancelled = true;
    }
}

void ExportDialog::addChoices(int caseNumber)
{
    for (const int hours : {1, 4, 12, 24}) {
        m_what->addItem(hours == 1 ? tr("The last hour") : tr("The last %1 hours").arg(hours));
        m_what->setItemData(m_what->count() - 1, hours, kHoursRole);
    }
    m_what->addItem(tr("The whole journal"));
    for (const auto& [number, whole] : std::views::reverse(m_desk.picture().cases().all())) {
        const QString title = toQt(CaseStretch::of(whole, m_desk.config().watch).title);
        m_what->addItem(title.simplified(), number);
    }
    m_what->setCurrentIndex(std::max(m_what->findData(caseNumber, kCaseRole), 0));
    m_what->setAccessibleName(tr("What"));
    m_what->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    form().addRow(tr("What"), m_what);
}

void ExportDialog::addProgress()
{
    m_bar->setRange(0, kBarSteps);
    m_bar->setTextVisible(false);
    m_bar->setAccessibleName(tr("Progress"));
    auto* left = new QVBoxLayout;
    left->addWidget(m_step);
    left->addWidget(m_bar);
    m_busy = new QWidget;
    auto* row = new QHBoxLayout(m_busy);
    row->setContentsMargins({});
    row->addLayout(left, 1);
    row->addWidget(makeButton(tr("Cancel"), [this] { m_progress->isCancelled = true; }));
    form().addRow(m_busy);
    m_busy->hide();
    m_timer.setInterval(100ms);
    connect(&m_timer, &QTimer::timeout, this, &ExportDialog::showProgress);
}

void ExportDialog::takeChoice()
{
    CaseStretch stretch;
    if (const auto* whole = m_desk.picture().cases().find(m_what->currentData(kCaseRole).toInt())) {
        stretch = CaseStretch::of(*whole, m_desk.config().watch);
    } else if (const int hours = m_what->currentData(kHoursRole).toInt(); hours > 0) {
        stretch.from = m_desk.now() - hours * 1h;
    }
    m_from->setText(stretch.from == Time() ? QString() : dateTimeText(stretch.from));
    m_to->setText(stretch.to ? dateTimeText(std::chrono::ceil<std::chrono::seconds>(*stretch.to))
                             : QString());
    m_title->setText(toQt(stretch.title));
    m_title->setCursorPosition(0);
    suggestFile();
}

QString ExportDialog::plainName() const
{
    const int number = m_what->currentData(kCaseRole).toInt();
    const QString moment = toQt(formatIsoTime(m_desk.now())).left(16).remove(':').replace('T', '-');
    return (number > 0 ? tr("case-%1").arg(number) : tr("incident")) + '-' + moment +
           (m_anonymous->isChecked() ? tr("-anonymous") : QString()) + ".jsonl.gz";
}

void ExportDialog::suggestFile()
{
    if (m_file->text() == m_suggested) {
        const QString mark = Exports::mark(m_desk);
        m_suggested = "~/" + (mark.isEmpty() ? mark : mark + '-') + plainName();
        m_file->setText(m_suggested);
    }
}

Result<IncidentRequest> ExportDialog::request()
{
    const auto from = readPastTime(m_from->text(), m_desk.now());
    const auto to = readPastTime(m_to->text(), m_desk.now());
    if (!from || !to) {
        (from ? m_to : m_from)->setFocus();
        return fail((from ? to : from).error());
    }
    QString path = m_file->text().trimmed();
    if (path.isEmpty()) {
        return fail("Name the file.");
    }
    path = QDir::home().absoluteFilePath(path.startsWith("~/") ? path.mid(2) : path);
    if (std::exchange(m_mayReplace, path) != path && QFileInfo::exists(path)) {
        return fail("That file exists. Press Export again to replace it.");
    }
    return IncidentRequest{.journal = m_desk.station().journalPath(),
                           .output = path,
                           .config = m_desk.config(),
                           .from = *from,
                           .to = *to,
                           .title = typed(m_title),
                           .isAnonymous = m_anonymous->isChecked(),
                           .isExercise = !Exports::mark(m_desk).isEmpty()};
}

void ExportDialog::start(const IncidentRequest& request, const Done& done)
{
    m_progress = std::make_shared<Progress>();
    setBusy(true);
    // It may take minutes, for which a drift must not wait in the common pool.
    auto* pool = new QThreadPool(qApp);
    const auto finish = [self = QPointer(this), pool, done,
                         file = request.output](const Result<ExportedIncident>& outcome) {
        pool->deleteLater();
        if (!self) {
            return;
        }
        self->setBusy(false);
        if (outcome) {
            self->announce(file, *outcome);
        }
        done(outcome ? Result<void>() : fail("Nothing was saved: {}.", outcome.error().message));
    };
    pool->start([request, pool, finish, progress = m_progress] {
        const auto outcome = exportIncident(request, [&](ExportStep step, double share) {
            progress->step = step;
            progress->share = share;
            return !progress->isCancelled;
        });
        QMetaObject::invokeMethod(pool, [finish, outcome] { finish(outcome); });
    });
}

void ExportDialog::setBusy(bool isBusy)
{
    for (QWidget* field : std::initializer_list<QWidget*>{m_what, m_from, m_to, m_title,
                                                          m_anonymous, m_file, m_browse}) {
        field->setEnabled(!isBusy);
    }
    m_busy->setVisible(isBusy);
    if (isBusy) {
        showProgress();
        m_timer.start();
    } else {
        m_timer.stop();
    }
}

void ExportDialog::showProgress()
{
    const QStringList steps{tr("Reading the journal"), tr("Writing"), tr("Adding the recordings")};
    const double share = m_progress->share;
    m_step->setText(tr("%1, %2 %")
                        .arg(steps.at(static_cast<int>(m_progress->step.load())))
                        .arg(static_cast<int>(share * 100)));
    m_bar->setValue(static_cast<int>(share * kBarSteps));
}

void ExportDialog::announce(const QString& file, const ExportedIncident& incident)
{
    const QString saved =
        tr("Saved %1 (%2): %3 from %4.")
            .arg(file, QLocale::c().formattedDataSize(incident.bytes, 1),
                 toQt(formatDuration(incident.to - incident.from)), dateTimeText(incident.from));
    if (incident.missing.empty()) {
        emit m_desk.notice(saved, false);
        return;
    }
    QString text = saved;
    for (const std::string& sentence : incident.missing) {
        text += "\n\n" + toQt(sentence);
    }
    auto* gaps = new FormDialog(parentWidget(), tr("Exported, with gaps"), text, {});
    gaps->onSubmit([](const Done& done) { done({}); });
    gaps->show();
}

} // namespace watchdeck
