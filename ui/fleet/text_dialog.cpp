#include "ui/fleet/text_dialog.h"

#include "core/codec/base_unit/message.h"
#include "core/watch/fleet/fleet.h"
#include "ui/desk/desk.h"
#include "ui/fleet/crew_dialog.h"
#include "ui/theme/widgets.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace watchdeck {

namespace {

constexpr int kMaxTyped = 500;

} // namespace

TextDialog::TextDialog(Desk& desk, const FleetEntry& entry, QWidget* parent)
    : FormDialog(parent, tr("Text to %1").arg(toQt(entry.label)), {}, tr("Send"))
    , m_phrasebook(desk.picture().fleet().phrasebook())
    , m_subject(entry.address)
    , m_to(new QComboBox)
    , m_kind(new QComboBox)
    , m_text(new QLineEdit)
    , m_words(new QComboBox)
    , m_preview(makeParagraph())
{
    m_to->setAccessibleName(tr("To"));
    m_to->addItem(tr("Base unit"));
    for (int device = 0; device < base_unit::kDevices; ++device) {
        m_to->addItem(CrewDialog::deviceLabel(desk, m_subject, device));
    }
    m_kind->setAccessibleName(tr("Message"));
    m_kind->addItem(tr("Free text"), kFree);
    if (!m_phrasebook.dictionary.empty()) {
        m_kind->addItem(tr("Dictionary words"), kDictionary);
    }
    for (const auto& [number, text] : m_phrasebook.shore) {
        m_kind->addItem(QString::number(number) + " · " + toQt(text), number);
    }
    for (const auto& [number, text] : m_phrasebook.dictionary) {
        m_words->addItem(toQt(text));
    }
    for (QComboBox* list : {m_kind, m_words}) {
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    }
    m_words->model()->sort(0);
    m_words->setCurrentIndex(-1);
    m_text->setAccessibleName(tr("Text"));
    m_text->setMaxLength(kMaxTyped);
    m_preview->setObjectName("advice");
    form().addRow(tr("To"), m_to);
    form().addRow(tr("Message"), m_kind);
    form().addRow(tr("Text"), m_text);
    form().addRow(tr("Add a word"), m_words);
    form().addRow(m_preview);

    connect(m_kind, &QComboBox::currentIndexChanged, this, &TextDialog::showKind);
    connect(m_text, &QLineEdit::textChanged, this, &TextDialog::preview);
    connect(m_words, &QComboBox::textActivated, this, [this](const QString& word) {
        m_text->setText(m_text->text() + (m_text->text().isEmpty() ? "" : ", ") + word);
    });
    onSubmit([this, &desk](const Done& done) {
        std::string written;
        if (const auto command = read(written)) {
            desk.send(*command, done);
        } else {
            done(fail(command.error()));
        }
    });
    showKind();
    m_text->setFocus();
}

void TextDialog::showKind()
{
    const int kind = m_kind->currentData().toInt();
    const bool isCanned = kind != kFree && kind != kDictionary;
    static_cast<QLabel*>(form().labelForField(m_text))
        ->setText(isCanned ? tr("Values") : tr("Text"));
    const QString hint = isCanned ? tr("For $1, $2 and so on, with commas")
                                  : tr("Words of the dictionary, with commas");
    m_text->setPlaceholderText(kind == kFree ? QString() : hint);
    form().setRowVisible(m_words, kind == kDictionary);
    preview();
}

void TextDialog::preview()
{
    std::string written;
    const auto command = read(written);
    m_preview->setText(
        toQt(command ? written : command.error().message) +
        (command && written.empty() ? "" : "\n") +
        tr("%1 of %2 bytes").arg(written.size()).arg(base_unit::Order::kMaxTextBytes));
}

Result<void> TextDialog::readWords(SendText& command, std::string& written) const
{
    const auto add = [&](const QString& word) {
        const auto found = std::ranges::find_if(m_phrasebook.dictionary, [&](const auto& entry) {
            return toQt(entry.text).compare(word, Qt::CaseInsensitive) == 0;
        });
        if (found != m_phrasebook.dictionary.end()) {
            command.words.push_back(found->number);
            written += (written.empty() ? "" : " ") + found->text;
        }
        return found != m_phrasebook.dictionary.end();
    };
    for (const QString& part : m_text->text().split(',')) {
        // An entry may itself be several words.
        if (add(part.simplified())) {
            continue;
        }
        for (const QString& word : part.split(' ', Qt::SkipEmptyParts)) {
            if (!add(word)) {
                return fail(Error{tr("\"%1\" is not in the dictionary.").arg(word).toStdString()});
            }
        }
    }
    return {};
}

Result<SendText> TextDialog::read(std::string& written) const
{
    SendText command{.subject = m_subject};
    if (m_to->currentIndex() > 0) {
        command.device = m_to->currentIndex() - 1;
    }
    const int kind = m_kind->currentData().toInt();
    if (kind == kDictionary) {
        return readWords(command, written).map([&] { return command; });
    }
    if (kind == kFree) {
        written = command.text = m_text->text().trimmed().toStdString();
        return command;
    }
    command.canned = kind;
    if (!m_text->text().trimmed().isEmpty()) {
        for (const QString& value : m_text->text().split(',')) {
            command.values.push_back(value.trimmed().toStdString());
        }
    }
    written = Phrasebook::fill(*Phrasebook::find(m_phrasebook.shore, kind), command.values);
    return command;
}

} // namespace watchdeck
