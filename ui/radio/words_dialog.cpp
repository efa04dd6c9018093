#include "ui/radio/words_dialog.h"

#include "core/base/language.h"
#include "core/watch/gmdss/frequencies.h"
#include "core/watch/gmdss/procedure.h"
#include "ui/desk/desk.h"
#include "ui/desk/focus.h"
#include "ui/theme/form_fields.h"
#include "ui/theme/widgets.h"
#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace watchdeck {

using gmdss::Phrase;

WordsDialog::WordsDialog(Desk& desk, Phrase phrase, const std::string& casualty, QWidget* parent)
    : FormDialog(parent, tr("Words to read out"), {}, tr("Log as spoken"))
    , m_desk(desk)
    , m_phrase(new QComboBox)
    , m_about(new QComboBox)
    , m_words(makeParagraph({}, Theme::Text::Title))
{
    m_phrase->setAccessibleName(tr("Message"));
    for (const std::string_view name : gmdss::kPhraseNames) {
        m_phrase->addItem(toQt(translated(name)));
    }
    m_phrase->setCurrentIndex(static_cast<int>(phrase));
    m_about->setAccessibleName(tr("About", "casualty"));
    m_about->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const auto& casualties = desk.picture().gmdss().casualties;
    const Alert* focus = focusOf(desk).alert;
    const AlertId wanted = casualties.contains(casualty) ? casualties.at(casualty).alert : 0;
    for (const AlertId id : desk.alertOrder()) {
        const Alert& alert = *desk.picture().alerts().find(id);
        if (alert.priority == Priority::Distress || id == wanted) {
            m_about->addItem(toQt(alert.title), id);
        }
    }
    m_about->addItem(tr("Another vessel"), 0);
    m_about->setCurrentIndex(
        std::max(0, m_about->findData(wanted == 0 && focus != nullptr ? focus->id : wanted)));
    m_words->setObjectName("advice");
    m_words->setFixedWidth(Theme::space(170));
    m_words->setAlignment(Qt::AlignTop);
    m_words->setAccessibleName(tr("Words"));
    form().addRow(tr("Message"), m_phrase);
    form().addRow(tr("About", "casualty"), m_about);
    m_message =
        addLine(form(), tr("Your own words"), {}, tr("The help that is needed, or the warning"));
    form().addRow(m_words);
    connect(m_phrase, &QComboBox::currentIndexChanged, this, &WordsDialog::refresh);
    connect(m_about, &QComboBox::currentIndexChanged, this, &WordsDialog::refresh);
    connect(m_message, &QLineEdit::textChanged, this, &WordsDialog::refresh);
    onSubmit([this](const Done& done) { log(done); });
    refresh();
}

Phrase WordsDialog::phrase() const
{
    return static_cast<Phrase>(m_phrase->currentIndex());
}

std::optional<gmdss::Casualty> WordsDialog::casualty() const
{
    const Alert* alert = m_desk.picture().alerts().find(m_about->currentData().toInt());
    if (alert == nullptr) {
        return std::nullopt;
    }
    const auto knowledge = gmdss::Knowledge::of(m_desk.picture());
    const gmdss::Casualty* known = knowledge.state.casualtyOf(*alert);
    return known != nullptr ? *known : gmdss::casualtyFrom(*alert, knowledge);
}

void WordsDialog::refresh()
{
    const auto about = casualty();
    gmdss::Spoken spoken = gmdss::spokenFor(phrase(), about ? &*about : nullptr,
                                            gmdss::Knowledge::of(m_desk.picture()), m_desk.now());
    spoken.message = typed(m_message);
    QStringList lines;
    for (const std::string& line : gmdss::wordsOf(phrase(), spoken)) {
        lines << toQt(line);
    }
    if (m_desk.mode() != Desk::Mode::Live) {
        lines.prepend(tr("EXERCISE: DO NOT TRANSMIT"));
    }
    m_words->setText(lines.join('\n'));
    m_words->setMinimumHeight(0);
    m_words->ensurePolished();
    m_words->setMinimumHeight(m_words->heightForWidth(m_words->width()));
    const Phrase now = phrase();
    m_about->setEnabled(now == Phrase::Received || now == Phrase::Relay ||
                        now == Phrase::SilenceEnds);
    m_message->setEnabled(now == Phrase::Mayday || now == Phrase::Relay || now == Phrase::Urgency ||
                          now == Phrase::Safety);
}

void WordsDialog::log(const Done& done)
{
    const auto knowledge = gmdss::Knowledge::of(m_desk.picture());
    auto about = casualty();
    if (about && !m_about->isEnabled() && !knowledge.isOwn(*about)) {
        about.reset();
    }
    m_desk.send(
        gmdss::RadioEntry{
            .from = knowledge.own().name,
            .frequency = about && about->khz > 0 ? gmdss::voiceFor(about->khz) : "",
            .text = say("By voice: {}", m_words->text().replace('\n', " / ").toStdString()),
            .subject = about ? about->key : ""},
        done);
    if (!about || !knowledge.state.casualties.contains(about->key)) {
        return;
    }
    for (const gmdss::Step& step : gmdss::procedureFor(*about, knowledge, m_desk.now()).steps) {
        if (step.words == phrase() && !step.done && !step.sends) {
            m_desk.send(gmdss::DscStep{about->key, std::string(step.key)});
        }
    }
}

} // namespace watchdeck
